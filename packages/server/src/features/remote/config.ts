import { z } from 'zod';
import { callback, text } from '../../platform/settings/fields.js';

type HeaderValues = Record<string, string>;
type HeaderSource = (request: { refresh: boolean }) => HeaderValues | Promise<HeaderValues>;

const headerValues = z.record(z.string(), z.string());

/** The `agent` section of a config file, for an agent behind an endpoint. */
export const remoteConfigSchema = z.strictObject({
  protocol: z.enum(['ag-ui', 'ai-sdk']),
  url: z
    .url({ protocol: /^https?$/, error: 'must be an HTTP or HTTPS URL', abort: true })
    .refine((url) => {
      const { username, password } = new URL(url);
      return !username && !password;
    }, 'must hold no user or password: give those in headers'),
  headers: headerValues.optional(),
  /** The `aud` of each request's token. Default `url`. */
  audience: text.optional(),
  /** The tools, data parts and activities that become cards, or a map from them to item types. */
  cards: z.union([z.array(text), z.record(z.string(), text)]).optional(),
  /** Lets the agent's text hold cards and directives, and makes cards of its data by default. */
  trustMarkup: z.boolean().default(false),
  /** More fields for each request: beside the AI SDK's `messages`, or in AG-UI's `forwardedProps`. */
  body: z.record(z.string(), z.unknown()).optional(),
});

export const remoteOptionsSchema = remoteConfigSchema.extend({
  /** A function is called for each request, and once more with `refresh` set after a 401. */
  headers: z.union([headerValues, callback<HeaderSource>()]).optional(),
});

export type RemoteConfig = z.output<typeof remoteConfigSchema>;
export type RemoteAgentOptions = z.input<typeof remoteOptionsSchema>;
export type RemoteSettings = z.output<typeof remoteOptionsSchema>;
