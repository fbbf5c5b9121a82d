import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Services } from '../../platform/services.js';

const TYPING_TOPIC = 'typing';

/** It is stored nowhere, so a notice that is lost stays lost. */
export interface Typing {
  key: string;
  typing: boolean;
  posted: number;
}

export function publishTyping(
  { db, bus }: Pick<Services, 'db' | 'bus'>,
  { key, posted_count: posted }: Conversation,
  typing: boolean,
): Promise<void> {
  return bus.publish(db, TYPING_TOPIC, JSON.stringify({ key, typing, posted } satisfies Typing));
}

export function onTyping({ bus }: Pick<Services, 'bus'>, handler: (news: Typing) => void): void {
  bus.subscribe(TYPING_TOPIC, (detail) => handler(JSON.parse(detail) as Typing));
}
