// A gateway in a process of its own, for tests that kill it. Its argument is more settings, as JSON.
import { once } from 'node:events';
import { startGateway } from '../../src/index.js';
import { callingAgent, createBookingTools } from './booking.js';
import { acme, encryptionUnderTest } from './gateway.js';

const forever = () => new Promise(() => {});

const { tools } = createBookingTools(async ({ slot }, { idempotencyKey }) => {
  process.send({ ran: slot, key: idempotencyKey });
  if (slot === 'forever') await forever();
});

/** In a conversation whose id starts with "held", a reply's last transaction waits for a thaw. */
const holdLocks = {
  name: 'hold-locks',
  setup({ hooks }) {
    hooks.event.push(async (_tx, { type, conversationId }) => {
      if (type !== 'message.completed' || !conversationId.startsWith('held')) return;
      const thawed = once(process, 'SIGCONT');
      process.send({ holds: conversationId });
      await thawed;
    });
  },
};

const gateway = await startGateway({
  port: 0,
  partners: [acme],
  tools,
  plugins: [holdLocks],
  async *agent(turn) {
    if (turn.text !== 'stall') return yield* callingAgent(turn);
    yield 'The start';
    await forever();
  },
  ...encryptionUnderTest,
  ...JSON.parse(process.argv[2]),
});
process.send({ url: gateway.url });
process.on('disconnect', () => process.exit());
