import { z } from 'zod';

const price = z.number().min(0).max(1e9);

/** By the model's name, as its usage is reported. They may be in any one currency. */
export const pricesSchema = z.record(
  z.string(),
  z.strictObject({ inputPerMillion: price, outputPerMillion: price }),
);

export type Prices = z.output<typeof pricesSchema>;
