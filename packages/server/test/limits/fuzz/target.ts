import { expect, onTestFinished } from 'vitest';
import { acme } from '../../support/gateway.js';
import { allScopes } from '@sunroom/admin';
import { backEnd, createApiKey, managedPartner } from '../../support/management.js';
import { createPartnerKey } from '../../support/partner-key.js';
import { connect } from '../../support/peer.js';
import { startProcess } from '../../support/start-process.js';
import { createStorage } from '../../support/storage.js';

/** What Node allows itself on a machine of 512 MB. Past it, the process dies. */
const HEAP_MB = 256;

/** A gateway process to fuzz, with a bystander who must not notice. */
export async function startTarget() {
  const storage = await createStorage();
  onTestFinished(storage.remove);
  const key = createApiKey(allScopes);
  const staffKey = createPartnerKey();
  const staff = { identity: { ...staffKey.identity, requiredClaims: { role: 'nurse' } } };
  const settings = {
    ...storage.settings,
    partners: [managedPartner(acme.identifier, key, { ...acme, staff, plans: [{ id: 'ppo' }] })],
    webhooks: { allowPrivateTargets: true },
  };
  const node = await startProcess(settings, {
    script: new URL('node.ts', import.meta.url),
    heapMb: HEAP_MB,
  });
  const bystander = await connect(node);
  await bystander.ask('theirs', 'search a');

  return {
    url: node.url,
    routes: node.routes,
    partner: backEnd(node.url, acme.identifier, key),
    staffToken: await staffKey.sign({ sub: 's', name: 'Nia', role: 'nurse' }),
    /** The errors that it has logged since the last call. */
    takeFaults: () => node.runs.splice(0),
    async expectUnharmed() {
      expect((await bystander.ask('theirs', 'search b')).type).toBe('response.completed');
      expect(await bystander.transcript('theirs')).toEqual([
        'search a',
        '<search:ok>',
        'search b',
        '<search:ok>',
      ]);
      expect(node.runs).toEqual([]);
    },
  };
}
