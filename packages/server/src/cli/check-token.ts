import { buffer } from 'node:stream/consumers';
import { decodeJwt, decodeProtectedHeader } from 'jose';
import { claimAt } from '../domain/identity/claims.js';
import { contactsOfToken, type Contact } from '../domain/identity/contacts.js';
import { KeyEndpointError } from '../domain/identity/key-endpoint.js';
import { openPartnerKeys, type PartnerKeys } from '../domain/identity/partner-keys.js';
import { TokenRefusal, verifyPartnerToken } from '../domain/identity/partner-token.js';
import { identitySchema, type PartnerIdentity } from '../domain/partners/settings.js';
import { checkSettings } from '../platform/settings/check.js';
import { parseCommand, UsageError } from './arguments.js';
import { decodeText, readText } from './config/document.js';
import { readConfig } from './config/file.js';
import { choosePartner, signingKeysOf } from './configured.js';

const HELP = `
Usage: sunroom check-token [TOKEN] --config FILE [--partner ID]
       sunroom check-token [TOKEN] --issuer URL --audience NAME [options]

Runs the gateway's own checks on a partner's JWT, and exits with 1 if it fails one.
Without TOKEN it reads standard input, which keeps the token out of the shell's history.

  --config FILE       Take the rules from this config file
  --partner ID        Needed when the file has several partners

Or give the rules. With no keys, they are found by OpenID discovery at the issuer.

  --issuer URL                  What iss must be
  --audience NAME               What aud must be or hold
  --audience-claim NAME         Where the audience may stand (default aud). Repeatable
  --required-claim NAME=VALUE   A value that a claim must be or hold. Repeatable
  --jwks-url URL                Where the keys are
  --public-key FILE             A public key or certificate, as PEM
  --user-claim NAME             The claim that identifies the user (default sub)`;

const OPTIONS = {
  config: { type: 'string', short: 'c' },
  partner: { type: 'string' },
  issuer: { type: 'string' },
  audience: { type: 'string' },
  'audience-claim': { type: 'string', multiple: true },
  'required-claim': { type: 'string', multiple: true },
  'jwks-url': { type: 'string' },
  'public-key': { type: 'string' },
  'user-claim': { type: 'string' },
} as const;

type Flags = {
  [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name] extends { multiple: true }
    ? string[]
    : string;
};

type Row = [label: string, value: string];

const TRUST_WORDS = {
  verified: 'verified',
  stated: 'used, but not known to be verified',
  unverified: 'not verified, so not used',
};

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, HELP, OPTIONS, 1);
  const { identity, keys } = await rulesOf(values);
  const token = await readToken(positionals[0]);

  try {
    const { isVisitor } = await verifyPartnerToken(token, identity, keys, Date.now());
    const standing = isVisitor ? ", but is anonymous: it has a visitor's rights" : '';
    console.log(`The token passes${standing}.\n${describe(token, identity)}`);
    return 0;
  } catch (error) {
    if (!(error instanceof TokenRefusal || error instanceof KeyEndpointError)) throw error;
    const status = error instanceof TokenRefusal ? error.status : 502;
    const isReadable = !error.message.startsWith('Malformed');
    console.log(`The exchange would answer ${status}. ${error.message}.`);
    if (isReadable) console.log(describe(token, identity));
    return 1;
  }
}

async function rulesOf({
  config: file,
  partner: name,
  ...flags
}: Flags): Promise<{ identity: PartnerIdentity; keys: PartnerKeys }> {
  if (file) {
    const [extra] = Object.keys(flags);
    if (extra) throw new UsageError(`--${extra} cannot go with --config.`);
    const config = readConfig(file);
    const { identifier, identity } = choosePartner(config, name);
    if (!identity) throw new Error(`The partner ${identifier} has no identity setting in ${file}.`);
    const assertions = { partner: identifier, signingKeys: () => signingKeysOf(config, file) };
    return { identity, keys: await openPartnerKeys(identity, Date.now, assertions) };
  }

  if (!flags.issuer || !flags.audience)
    throw new UsageError('Give --config, or --issuer and --audience.');
  const given = {
    issuer: flags.issuer,
    audience: flags.audience,
    audienceClaims: flags['audience-claim'],
    requiredClaims: readRequiredClaims(flags['required-claim']),
    jwksUrl: flags['jwks-url'],
    publicKeyPem: flags['public-key'] && readText(flags['public-key']),
    userClaim: flags['user-claim'],
  };
  const identity = checkSettings(identitySchema, given, 'These rules');
  return { identity, keys: await openPartnerKeys(identity, Date.now) };
}

/** A name that is given twice may have either value. */
function readRequiredClaims(pairs: string[] = []): Record<string, string[]> {
  const required = new Map<string, string[]>();
  for (const pair of pairs) {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (!name || !value) throw new UsageError('--required-claim takes NAME=VALUE.');
    required.set(name, [...(required.get(name) ?? []), value]);
  }
  return Object.fromEntries(required);
}

async function readToken(argument = '-'): Promise<string> {
  if (argument === '-' && process.stdin.isTTY) console.error('Paste the token, then press Ctrl+D.');
  const pasted = argument === '-' ? decodeText(await buffer(process.stdin)) : argument;
  // As copied from a header, from JSON, or from a terminal that wrapped it.
  return pasted.replace(/^\W*Bearer\s|["'\s]/gi, '');
}

/** What the token says, beside what is wanted. Of other claims only the names: they are personal. */
function describe(token: string, identity: PartnerIdentity): string {
  const { issuer, audience, audienceClaims, requiredClaims, userClaim } = identity;
  const { alg, kid } = decodeProtectedHeader(token);
  const claims = decodeJwt(token);
  const { email, phone } = contactsOfToken(claims);
  const compare = (name: string, wanted: unknown[]): Row => [
    name,
    `${show(claimAt(claims, name))} (wanted: ${wanted.map(show).join(' or ')})`,
  ];
  const rows: Row[] = [
    ['alg', show(alg)],
    ['kid', show(kid)],
    compare('iss', issuer),
    ...audienceClaims.map((name) => compare(name, audience)),
    ...Object.entries(requiredClaims).map(([name, wanted]) => compare(name, [wanted].flat())),
    ['iat', showTime(claims.iat)],
    ['nbf', showTime(claims.nbf)],
    ['exp', `${showTime(claims.exp)} (now: ${showTime(Date.now() / 1000)})`],
    ['user', `${show(claims[userClaim])} (from ${userClaim})`],
    ['email', showTrust(email)],
    ['phone', showTrust(phone)],
    ['claims', show(Object.keys(claims))],
  ];
  return rows.map(([label, value]) => `  ${label.padEnd(7)} ${value}`).join('\n');
}

function showTrust({ address, trust }: Contact): string {
  return address === null ? 'none' : TRUST_WORDS[trust];
}

/** As JSON, in which nothing can steer the terminal. */
function show(value: unknown): string {
  return value === undefined ? 'none' : JSON.stringify(value).replace(/\p{C}/gu, '\uFFFD');
}

function showTime(seconds: unknown): string {
  const date = new Date(typeof seconds === 'number' ? seconds * 1000 : NaN);
  return Number.isNaN(date.getTime()) ? show(seconds) : date.toISOString().replace(/\.\d+/, '');
}
