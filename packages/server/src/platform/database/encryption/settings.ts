import { z } from 'zod';
import { masterKeySchema, type MasterKey } from '../../master-key.js';

/** One key, a list, or text with commas between keys, as an environment variable gives it. */
export function keyList<Key>(
  key: z.ZodType<Key, Key>,
): z.ZodType<[Key, ...Key[]], Key | readonly Key[]> {
  const asList = (given: Key | readonly Key[]): unknown => {
    if (typeof given === 'string') return given.split(',');
    return Array.isArray(given) ? given : [given];
  };
  return z.preprocess(asList, z.tuple([key], key));
}

export const encryptionSchema = z.strictObject({
  /** Master keys: 32 bytes each in base64, or a `MasterKey`. The first encrypts, and all decrypt. */
  keys: keyList<string | MasterKey>(masterKeySchema),
});

export type EncryptionSettings = z.output<typeof encryptionSchema>;
