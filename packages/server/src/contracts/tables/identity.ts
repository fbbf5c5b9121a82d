import type { Generated } from 'kysely';
import type { Channel, StoredProfile } from '../users.js';
import type { OptionalJson } from './columns.js';

export interface IdentityTables {
  users: {
    id: string;
    /** Orders the pages of the management API. */
    seq: Generated<string>;
    partner: string;
    /** What made the account. */
    source: 'token' | Channel;
    /** The token's identifier claim, or the address that the code went to. */
    subject: string;
    email: string | null;
    phone: string | null;
    /** As judged when the row was written, for the export. Decisions go by `contactsOfUser`. */
    email_verified: boolean;
    phone_verified: boolean;
    /** Of the latest partner token. */
    claims: OptionalJson<Record<string, unknown>>;
    profile: OptionalJson<StoredProfile>;
    created_at: Date;
    /** Encryption fills these in, and uses them wherever a query compares the columns above. */
    subject_hash: Generated<string | null>;
    email_hash: Generated<string | null>;
    phone_hash: Generated<string | null>;
  };
  /** Which session has used which access token. */
  token_uses: {
    session_id: string;
    token_id: string;
    revoked: Generated<boolean>;
    expires_at: Date;
  };
  codes: {
    id: Generated<string>;
    /** A keyed hash of the partner and the address. */
    recipient: string;
    request_id: string;
    digest: string;
    tries: Generated<number>;
    used: Generated<boolean>;
    expires_at: Date;
  };
  signing_key: { pem: string };
}
