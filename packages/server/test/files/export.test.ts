import { randomUUID } from 'node:crypto';
import { createSigner } from '@sunroom/admin';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exchange } from '../support/http.js';
import { startManagedGateway } from '../support/management.js';
import { connect } from '../support/peer.js';
import { engines } from '../support/storage.js';
import { bytesOf, inline, KiB, upload, withParts } from '../support/uploads.js';

describe.each(engines)('on %s', (engine) => {
  let gateway;

  beforeAll(async () => {
    const agent = async function* () {
      yield 'Got it';
    };
    gateway = await startManagedGateway({ engine, agent, logLevel: 'silent' });
  });
  afterAll(() => gateway.close());

  /** A signed-in user of a partner of their own. */
  async function signIn() {
    const partner = gateway.nextPartner();
    const { identifier } = partner;
    const peer = await connect(gateway, { partner: { identifier, publicKey: 'pk' } });
    const { access_token } = await exchange(gateway.url, identifier, await partner.idToken('ana'));
    const { user_id } = await peer.signInByToken(access_token);
    return { ...partner, peer, userId: user_id };
  }

  test('the API and the function export the same, with each file in its place', async () => {
    const { admin, identifier, peer, userId } = await signIn();
    const sizes = [768 * KiB, 0, 1536 * KiB + 1, 2];
    const files = sizes.map((size) => bytesOf(size, String(size)));
    for (const bytes of files) {
      const part = bytes.length
        ? await upload(gateway, peer, 'a', bytes, 100_001)
        : inline('a', '');
      await peer.ask(randomUUID(), '', withParts(part));
    }

    const exported = await admin.users.export(userId);
    expect(exported.conversations.map(({ messages }) => messages[0].files[0].content)).toEqual(
      files.map((bytes) => bytes.toString('base64')),
    );
    expect(await gateway.exportUser(identifier, userId)).toEqual(exported);
  });

  test('files are read as the answer is, so an erasure meanwhile breaks it off', async () => {
    const { admin, key, peer, userId } = await signIn();
    // More than the buffers between here and the gateway can hold.
    for (let count = 0; count < 4; count++) {
      const part = await upload(gateway, peer, 'scan', Buffer.alloc(8000 * KiB));
      await peer.ask(randomUUID(), '', withParts(part));
    }
    const url = `${gateway.url}/platform/v2/users/${userId}/export`;
    const headers = { authorization: `Bearer ${await createSigner(key)('GET', url)}` };
    const response = await fetch(url, { headers });
    expect(response.status).toBe(200);

    await admin.users.erase(userId);
    await expect(response.text()).rejects.toThrow('terminated');
  }, 60_000);
});
