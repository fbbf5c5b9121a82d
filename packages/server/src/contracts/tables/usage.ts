export interface UsageTables {
  /** One for each `usage` event. It loses its three ids to an erasure or to retention. */
  turn_usage: {
    id: string;
    partner: string;
    created_at: Date;
    user_id: string | null;
    conversation_id: string | null;
    turn_id: string | null;
    model: string;
    input_tokens: string | number;
    output_tokens: string | number;
    estimated: boolean;
  };
  /** What has been spent of one budget on one day. `key` is a hash of both. */
  token_counts: { key: string; tokens: string; expires_at: Date };
}
