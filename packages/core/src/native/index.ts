// The entry under the `react-native` export condition. tsup.config.js says what else differs there.
export * from '../index.js';
export { createClient } from './create-client.js';
