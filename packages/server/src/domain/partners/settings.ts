import { z } from 'zod';
import { isSecureUrl, normalizeOrigin } from '../../platform/origins.js';
import { readPartnerKey } from '../../platform/pem.js';
import {
  oneOrMore,
  readableBy,
  secureUrl,
  text,
  uniqueBy,
} from '../../platform/settings/fields.js';
import { partnerManagementFields } from './management-settings.js';
import { partnerPeopleFields } from './people-settings.js';

/** These are the same for many users, or different for each of one user's tokens. */
const NOT_IDENTIFIERS = ['iss', 'aud', 'exp', 'iat', 'nbf', 'jti'];

const claimValue = z.union([z.string().min(1), z.int(), z.boolean()]);

export const identitySchema = z
  .strictObject({
    /** With no source of keys below, they are found by OpenID discovery at the first issuer. */
    issuer: oneOrMore(text),
    audience: oneOrMore(text),
    /** Where the audience may stand, such as `client_id` or `azp`. Default `aud`. */
    audienceClaims: oneOrMore(text).default(['aud']),
    /** Claims, by name or dotted path, each with the value that it must be or hold, or a choice. */
    requiredClaims: z
      .record(
        text,
        z.union([claimValue, z.array(claimValue).min(1)], {
          error: 'must be text, a whole number, true or false, or a list of these',
        }),
      )
      .default({}),
    /** The claim that identifies a user. Default `sub`. */
    userClaim: text
      .refine(
        (claim) => !NOT_IDENTIFIERS.includes(claim),
        `must identify a user, which ${NOT_IDENTIFIERS.join(', ')} do not`,
      )
      .default('sub'),
    jwksUrl: secureUrl.optional(),
    publicKeyPem: oneOrMore(readableBy(readPartnerKey)).optional(),
    /** From `sunroom assert-key`. */
    keyAssertion: oneOrMore(text).optional(),
  })
  .superRefine(({ issuer, jwksUrl, publicKeyPem, keyAssertion }, check) => {
    const sources = [jwksUrl, publicKeyPem, keyAssertion].filter(Boolean).length;
    if (sources > 1) check.addIssue('takes only one of jwksUrl, publicKeyPem and keyAssertion');
    if (sources === 0 && !isSecureUrl(issuer[0])) {
      check.addIssue('needs jwksUrl, publicKeyPem, keyAssertion, or an HTTPS issuer to discover');
    }
  });

const origin = text.transform((value, check) => {
  const normal = value === '*' ? value : normalizeOrigin(value);
  if (normal && /^(\*|[^*]+:\/\/(\*\.)?[^*]+)$/.test(normal)) return normal;
  check.addIssue(
    'must be an origin with no path: https://app.example.com or https://*.example.com',
  );
  return z.NEVER;
});

const passwordlessSchema = z.strictObject({
  /** Default both. An empty list turns codes off. */
  channels: z.array(z.enum(['email', 'sms'])).default(['email', 'sms']),
  /** Where texts may go, such as `US`. Default anywhere. */
  smsCountries: z
    .array(text.toUpperCase().regex(/^[A-Z]{2}$/, 'must be a two-letter country code, such as US'))
    .min(1)
    .optional(),
  /** Lets a code open the account of a partner token that marks its address verified. */
  linkAccounts: z.boolean().default(false),
});

const staffSchema = z.strictObject({
  /** How staff's tokens are checked. No patient's token may fit it. */
  identity: identitySchema,
  /** The claim with the name that patients see. Default `name`. */
  nameClaim: text.default('name'),
  /** The claim that lists their queues, or holds `*`. Left out, all staff see everything. */
  queuesClaim: text.optional(),
  /** More claims of a patient's token to show to staff, each under its label. */
  patientClaims: z.record(text, text).default({}),
  /** The pages that may show the inbox. Default the partner's `allowedOrigins`. */
  allowedOrigins: z.array(origin).optional(),
});

export const partnerSchema = z.strictObject({
  identifier: text.regex(/^[\w.-]{1,64}$/, 'must be up to 64 letters, digits, ".", "_" and "-"'),
  /** Names the partner's app. It stands in the page, so it is no secret. */
  publicKey: text.regex(/^[ -~]*$/, 'must be ASCII, since it travels in a header'),
  /** What mails and texts call the partner. Default its identifier. */
  name: text.optional(),
  /** The pages that may connect. Default loopback origins only. */
  allowedOrigins: z.array(origin).optional(),
  /** The plans that a synced insurance may name. */
  plans: z
    .array(z.strictObject({ id: text, name: text.optional() }))
    .superRefine(uniqueBy('id'))
    .default([]),
  /** How the partner's tokens are checked. Without it there is no token exchange. */
  identity: identitySchema.optional(),
  /** Who may open the inbox. Without it, nobody. */
  staff: staffSchema.optional(),
  passwordless: passwordlessSchema.prefault({}),
  /** False refuses chat from anyone who is not signed in. Default true. */
  visitors: z.boolean().default(true),
  ...partnerManagementFields,
  ...partnerPeopleFields,
});

export type PartnerSettings = z.input<typeof partnerSchema>;
export type Partner = z.output<typeof partnerSchema>;
export type PartnerStaff = z.output<typeof staffSchema>;
export type PartnerIdentity = z.output<typeof identitySchema>;
