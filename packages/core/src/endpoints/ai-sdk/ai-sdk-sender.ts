import { createSender } from '../sender.js';
import { aiSdkProtocol } from './protocol.js';

export const send = createSender(aiSdkProtocol);
