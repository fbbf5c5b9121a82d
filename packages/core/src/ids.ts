import type { SunroomError } from './errors.js';

/** What may name a conversation, a message or a request. */
export const ID_PATTERN = /^[\w.:-]{1,128}$/;

/** A version 4 UUID. `crypto.randomUUID` is missing on pages served over plain HTTP. */
export function randomId(): string {
  const random = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot, index: number) => {
    const byte = random[index] ?? 0;
    return (slot === 'x' ? byte % 16 : 8 + (byte % 4)).toString(16);
  });
}

/** For a credential. React Native's build, in native/ids.ts, may have none to give. */
export function randomSecret(): string | undefined {
  return randomId() + randomId();
}

/** The error, where ids are too weak to be all that guards a chat. Only native/ids.ts has one. */
export function refuseGuessableIds(): SunroomError | undefined {
  return undefined;
}
