// The chaos test's second node. It freezes in the middle of its turn number `freezeAt`.
import { startGateway } from '../../src/index.js';
import { chaosAgent } from './chaos-agent.js';
import { encryptionUnderTest } from './gateway.js';

const { freezeAt, ...settings } = JSON.parse(process.argv[2]);
const tell = (news) => new Promise((resolve) => process.send(news, resolve));

async function freeze(text) {
  await tell({ freezesIn: text });
  process.kill(process.pid, 'SIGSTOP');
}

let turns = 0;
const { url } = await startGateway({
  port: 0,
  ...encryptionUnderTest,
  ...settings,
  sendCode: ({ to, code }) => tell({ to, code }),
  agent: chaosAgent((text) => {
    void tell({ answers: text });
    return ++turns === freezeAt ? () => freeze(text) : undefined;
  }),
});
process.send({ url });
process.on('disconnect', () => process.exit());
