import { createAdminClient, type AdminClient, type Credentials } from '@sunroom/admin';
import { z } from 'zod';
import { suggestion } from '../../platform/settings/check.js';
import { HelpRequest, parseCommand, UsageError } from '../arguments.js';
import { readDocument } from '../config/document.js';

type Options = Parameters<typeof parseCommand>[2];
type Values<Given extends Options> = ReturnType<typeof parseCommand<Given>>['values'];
type Operands<Names> = { [Index in keyof Names]: string };

export interface Invocation<Given extends Options> {
  options: Values<Given>;
  json: boolean;
  /** Needs a key, so an action that works offline does not call it. */
  admin(): AdminClient;
}

export type Action = (args: string[], help: string) => Promise<void>;

const DEFAULT_URL = 'http://127.0.0.1:8787';

const COMMON_HELP = `
  --url URL    The gateway. Default $SUNROOM_URL, or ${DEFAULT_URL}
  --key FILE   A key file from "sunroom keys". Default $SUNROOM_KEY_ID and $SUNROOM_KEY_SECRET
  --json       Print JSON in place of a table or text`;

const commonOptions = {
  url: { type: 'string' },
  key: { type: 'string' },
  json: { type: 'boolean' },
} as const;

/** The form in which CDP's portal hands out keys too. */
const keyFileSchema = z.object({ id: z.string(), privateKey: z.string() });

/** An action of a command, with the names of its operands and its own options. */
export function action<const Names extends readonly string[], const Given extends Options>(
  names: Names,
  ownOptions: Given,
  perform: (invocation: Invocation<Given>, ...operands: Operands<Names>) => Promise<void> | void,
): Action {
  return async (args, help) => {
    const parsed = parseCommand(args, help, { ...commonOptions, ...ownOptions }, names.length);
    const missing = names.slice(parsed.positionals.length);
    if (missing.length > 0) throw new UsageError(`Give ${missing.join(' and ')}.`);

    const { url, key, json = false } = parsed.values as Values<typeof commonOptions>;
    const admin = (): AdminClient =>
      createAdminClient({
        url: url ?? (process.env.SUNROOM_URL || DEFAULT_URL),
        ...readCredentials(key),
      });
    const options = parsed.values as Values<Given>;
    await perform({ options, json, admin }, ...(parsed.positionals as Operands<Names>));
  };
}

/** A command with one action, which it does not name. */
export function soleAction(ownHelp: string, only: Action): (args: string[]) => Promise<void> {
  return (args) => only(args, `${ownHelp.trim()}\n${COMMON_HELP}`);
}

/** A command whose first argument picks one of its actions. */
export function command(
  ownHelp: string,
  actions: Record<string, Action>,
): (args: string[]) => Promise<void> {
  const help = `${ownHelp.trim()}\n${COMMON_HELP}`;
  return async ([name = '--help', ...args]) => {
    if (name === '--help' || name === '-h') throw new HelpRequest(help);
    const chosen = Object.hasOwn(actions, name) ? actions[name] : undefined;
    if (chosen) return chosen(args, help);
    const names = Object.keys(actions);
    throw new UsageError(
      `The action comes first, and is one of ${names.join(', ')}${suggestion(name, names) || '.'}`,
    );
  };
}

/** The values of an option that may be repeated, or given once with commas. */
export function listOf(values: string[] | undefined): string[] {
  return (values ?? []).flatMap((value) => value.split(/[\s,]+/)).filter(Boolean);
}

/** No option takes the secret itself, which would show in the process list and the shell's history. */
function readCredentials(file: string | undefined): Credentials {
  if (file) {
    const { data } = keyFileSchema.safeParse(readDocument(file, process.env));
    if (!data) throw new Error(`${file} is not a key file, which has an id and a privateKey.`);
    return { keyId: data.id, keySecret: data.privateKey };
  }
  const { SUNROOM_KEY_ID: keyId, SUNROOM_KEY_SECRET: keySecret } = process.env;
  if (keyId && keySecret) return { keyId, keySecret };
  throw new UsageError('Give --key FILE, or set SUNROOM_KEY_ID and SUNROOM_KEY_SECRET.');
}
