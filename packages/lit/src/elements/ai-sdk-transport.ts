export { aiSdkTransport as createTransport } from '@sunroom/core';
