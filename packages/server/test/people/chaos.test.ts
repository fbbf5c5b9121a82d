import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { createRealClient, messagesOf, storedMessages } from '../support/client.js';
import { startProxy } from '../support/proxy.js';
import { seededRandom } from '../support/random.js';
import { clinic, conversationOf, nia, omar, useWorld } from './world.js';

// The seed fixes the faults and the pauses. How they interleave is up to the machine.
const SEED = Number(process.env.SUNROOM_CHAOS_SEED ?? 1);
const [PATIENTS, ROUNDS] = process.env.SUNROOM_CHAOS === 'full' ? [12, 8] : [4, 3];

const world = useWorld({ handOff: { button: true } });
const numbered = (prefix, count) => Array.from({ length: count }, (_, n) => `${prefix} ${n}`);

/** Cuts or stalls each link after a number of bytes that may fall anywhere. */
function chaos(random, counts) {
  return (link) => {
    // Some last long enough for a full page.
    let bytesLeft = Math.floor(2500 + random() * (random() < 0.25 ? 80_000 : 14_000));
    const fault = random() < 0.75 ? 'cut' : 'stall';
    return (chunk) => {
      const at = bytesLeft;
      bytesLeft -= chunk.length;
      if (at < 0 || bytesLeft >= 0) return chunk;
      counts[fault]++;
      link[fault](500);
      return fault === 'stall' ? chunk : chunk.subarray(0, at);
    };
  };
}

it(
  'loses, doubles and reorders nothing that patients, staff and the back end write at once, through cuts on two nodes',
  { timeout: 600_000 },
  async () => {
    const counts = { cut: 0, stall: 0 };
    const nodes = [world.gateway, world.other];
    const urls = nodes.map(({ url }) => url);
    const proxy = await startProxy(urls, chaos(seededRandom(SEED), counts));
    onTestFinished(proxy.close);
    const written = numbered('patient', 4 * ROUNDS);
    const posted = numbered('posted', 3 * ROUNDS);
    const answers = numbered('staff', ROUNDS);

    async function live(index) {
      const random = seededRandom(SEED * 1000 + index);
      const pause = () => sleep(random() * 120);
      const subject = `chaos-${index}`;
      const { conversationId } = await world.post({ subject, text: 'Welcome' });
      const devices = [0, 1].map(() =>
        createRealClient(proxy, { idTokenProvider: () => world.acme.idToken(subject) }),
      );
      for (const device of devices) device.setActiveConversation(conversationId);

      /** On both nodes at once, as a back end does that has timed out. */
      async function postTwice(text, fields) {
        const message = { conversationId, text, idempotencyKey: `${subject} ${text}`, ...fields };
        await Promise.all(nodes.map((node) => node.postMessage('acme', message)));
      }
      async function patient() {
        const asked = [];
        for (const text of written) {
          asked.push(devices[0].ask(text));
          await (random() < 0.5 ? asked.at(-1) : pause());
        }
        await Promise.all(asked);
      }
      async function backEnd() {
        for (const text of posted) await pause().then(() => postTwice(text, { author: clinic }));
      }
      async function staff() {
        for (const text of answers) {
          await pause().then(() => world.desk.handOff(conversationId));
          const takes = await Promise.allSettled(
            [nia, omar].map((one) => world.desk.take(conversationId, { staff: one })),
          );
          const winners = [nia, omar].filter((_, at) => takes[at].status === 'fulfilled');
          expect(winners).toHaveLength(1);
          const [{ id, name }] = winners;
          await world.desk.addNote(conversationId, { text: 'A note', staff: winners[0] });
          await pause().then(() => postTwice(text, { author: { name }, staffId: id }));
          await pause().then(() => world.desk.handBack(conversationId));
        }
      }
      await Promise.all([patient(), backEnd(), staff()]);
      return { devices, conversationId };
    }

    async function check({ devices, conversationId }) {
      const stored = await storedMessages(world.gateway.context.db, conversationId);
      const startingWith = (prefix) =>
        stored.map(({ text }) => text).filter((text) => text.startsWith(prefix));
      expect(['patient', 'posted', 'staff'].map(startingWith)).toEqual([written, posted, answers]);

      const essence = ({ id, text }) => ({ id, text });
      // A turn that was stopped before it spoke has an empty message, in the client alone.
      const spoken = (messages) => messages.filter(({ text }) => text).map(essence);
      const unreadCount = 1 + posted.length + answers.length;
      for (const device of devices) {
        // After a long cut, a device has only the newest page.
        async function wholeTranscript() {
          if (conversationOf(device).hasOlderMessages)
            await device.loadOlderMessages(conversationId);
          return spoken(messagesOf(device));
        }
        await expect.poll(wholeTranscript, { timeout: 120_000 }).toEqual(spoken(stored));
        await expect
          .poll(() => conversationOf(device))
          .toMatchObject({ handledBy: 'agent', isReplying: false, unreadCount });
      }

      // Between a hand-off and the hand-back, the agent has had none of the patient's messages.
      let isWithPeople = false;
      const turns = world.puppet.turns.filter((turn) => turn.conversationId === conversationId);
      for (const { notice, role, text, isForStaff } of messagesOf(devices[0])) {
        if (notice) isWithPeople = notice.type !== 'agent-back';
        if (role !== 'user') continue;
        if (isWithPeople) expect(isForStaff).toBe(true);
        const runs = turns.filter((turn) => turn.text === text).length;
        expect(runs).toBeLessThanOrEqual(isForStaff ? 0 : 1);
      }
      await devices[1].markRead(conversationId);
      await expect.poll(() => devices[0].getSnapshot().unreadCount).toBe(0);
    }

    const lives = await Promise.all(Array.from({ length: PATIENTS }, (_, index) => live(index)));
    for (const life of lives) await check(life);
    expect(Math.min(counts.cut, counts.stall)).toBeGreaterThan(0);
    expect(world.events.some(({ type }) => type === 'message.received')).toBe(true);
  },
);
