import type { Hooks } from '../contracts/hooks.js';
import type { DataRead } from '../contracts/reads.js';

export interface ReadDeps {
  hooks: Pick<Hooks, 'read'>;
}

/**
 * Every read of a person's data by staff, an API key or the host calls this, outside any transaction and
 * before it gives the data out. If it rejects, the data must be withheld.
 */
export async function reportRead({ hooks }: ReadDeps, read: DataRead): Promise<void> {
  for (const hook of hooks.read) await hook(read);
}
