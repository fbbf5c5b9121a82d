export { agUiTransport as createTransport } from '@sunroom/core';
