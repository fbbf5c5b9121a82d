import * as z from 'zod/mini';

/**
 * Reads what does not fit `schema` as null. `z.catch` does the same, but has esbuild keep all of
 * zod's utilities, which is 3 KB more in every page.
 */
export function orNull<Schema extends z.ZodMiniType>(schema: Schema): z.ZodMiniCatch<Schema> {
  const caught = new z.ZodMiniCatch({ type: 'catch', innerType: schema, catchValue: () => null });
  return caught as z.ZodMiniCatch<Schema>;
}
