import { randomUUID } from 'node:crypto';
import type { Run } from '../run/run.js';
import { artTag } from './art-tags.js';

const ARTIFACT_ID = /^[0-9a-f-]{36}$/;

/** A card, as it stands in a reply's text. */
export function artifactJson(itemType: string, content: unknown): string {
  if (typeof itemType !== 'string' || itemType === '' || content == null) {
    throw new TypeError('saveArtifact needs an item type, and content that is not null.');
  }
  return JSON.stringify({ item_type: itemType, item_content: content });
}

/** The cards that a turn can show: its own, and the earlier ones of its conversation. */
export class Artifacts {
  private readonly saved = new Map<string, string>();

  constructor(
    private readonly run: Run,
    private readonly replyTo: string,
  ) {}

  async save(itemType: string, content: unknown): Promise<string> {
    const { run } = this;
    const id = randomUUID();
    const text = artifactJson(itemType, content);
    await run.query((db) =>
      db
        .insertInto('artifacts')
        .values({ id, conversation_key: run.key, message_id: this.replyTo, text })
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    );
    this.saved.set(id, text);
    return artTag(id);
  }

  /** The artifact's JSON, or nothing for an id that is not of this conversation. */
  async expand(id: string): Promise<string> {
    if (!ARTIFACT_ID.test(id)) return '';
    const own = this.saved.get(id);
    if (own) return own;
    const row = await this.run.query((db) =>
      db
        .selectFrom('artifacts')
        .select('text')
        .where('id', '=', id)
        .where('conversation_key', '=', this.run.key)
        .executeTakeFirst(),
    );
    return row?.text ?? '';
  }
}
