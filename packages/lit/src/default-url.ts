import { SunroomError } from '@sunroom/core';

const SUNNY_KEY_PREFIX = 'pk-sunnyagents_';
const SUNNY_URL = 'wss://chat.api.sunnyhealthai-staging.com';

let hasWarned = false;

/** Only Sunny's own keys have a default. */
export function defaultUrlFor(publicKey: string, caller: string): string {
  if (!publicKey.startsWith(SUNNY_KEY_PREFIX))
    throw new SunroomError('invalid_option', `${caller}: websocketUrl is required.`);
  if (!hasWarned) {
    hasWarned = true;
    console.warn(
      `${caller}: with no websocketUrl, your key and your users' tokens and messages go to Sunny's staging service, ${SUNNY_URL}. Set websocketUrl to choose where they go.`,
    );
  }
  return SUNNY_URL;
}
