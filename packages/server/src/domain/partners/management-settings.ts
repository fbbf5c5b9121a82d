import { allScopes, readPublicKey, type Rule } from '@sunroom/admin';
import { z } from 'zod';
import { readableBy, text, uniqueBy } from '../../platform/settings/fields.js';

/** One spelling for each key, however it was pasted, so that keys can be compared as text. */
function canonicalPem(pasted: string): string {
  return readPublicKey(pasted).key.export({ type: 'spki', format: 'pem' }).toString();
}

export const publicKeyPem = readableBy(canonicalPem).transform(canonicalPem);

export const scopeList = z.array(z.enum(allScopes)).min(1);

/** The part of a partner's settings that concerns policies and the management API. */
export const partnerManagementFields = {
  /** The keys that may call the management API. `sunroom keys generate` makes one. */
  apiKeys: z
    .array(
      z.strictObject({
        id: text,
        publicKeyPem,
        scopes: scopeList,
        allowTokenReuse: z.boolean().optional(),
      }),
    )
    .superRefine(uniqueBy('id'))
    .default([]),
  /** Verifies `X-Wallet-Auth`, for the wallet plug-in. */
  walletPublicKeyPem: publicKeyPem
    .refine(
      (pem) => readPublicKey(pem).algorithm === 'ES256',
      'must be a P-256 key, such as `sunroom keys generate-wallet` makes',
    )
    .optional(),
  /** A policy that the management API cannot change. Its rules are checked at the start. */
  policy: z
    .strictObject({
      description: z.string().optional(),
      rules: z.array(z.custom<Rule>()),
    })
    .optional(),
  /** What happens when policies apply but no rule matches. Default `reject`. */
  unmatched: z.enum(['accept', 'reject']).default('reject'),
};

/** A token names only its key's id, so one key under one id cannot stand for two partners. */
export function noSharedApiKeys(
  partners: { apiKeys: { id: string; publicKeyPem: string }[] }[],
  check: z.RefinementCtx,
): void {
  const seen = new Set<string>();
  for (const [partnerIndex, { apiKeys }] of partners.entries()) {
    for (const [index, key] of apiKeys.entries()) {
      const identity = `${key.id} ${key.publicKeyPem}`;
      const path = [partnerIndex, 'apiKeys', index];
      if (seen.has(identity)) check.addIssue({ code: 'custom', path, message: 'is used twice' });
      seen.add(identity);
    }
  }
}
