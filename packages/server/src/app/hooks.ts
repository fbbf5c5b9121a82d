import type { Hooks } from '../contracts/hooks.js';

export function createHooks(): Hooks {
  return {
    event: [],
    toolCall: [],
    tools: [],
    userFields: [],
    userExport: [],
    userErase: [],
    read: [],
    start: [],
    close: [],
  };
}
