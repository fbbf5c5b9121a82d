import { createSender } from '../sender.js';
import { agUiProtocol } from './protocol.js';

export const send = createSender(agUiProtocol);
