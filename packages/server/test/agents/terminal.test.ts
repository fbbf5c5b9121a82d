import { readFileSync, statSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { demoSettings } from '../../src/index.js';
import { TerminalChat } from '../../src/cli/terminal/chat.js';
import { scratchFolder } from '../support/files.js';
import { startTestGateway } from '../support/gateway.js';
import { listen } from '../support/http.js';
import { createPartnerKey } from '../support/partner-key.js';

const key = createPartnerKey();
const write = scratchFolder();
const demo = demoSettings({ paceMs: 0 });
const HOSTILE = 'a\x1b]0;title\x07\x1b[2J\x9b1m\r\b\u202ez';
let gateway;

async function* agent(turn) {
  if (turn.text.startsWith('echo ')) {
    yield JSON.parse(turn.text.slice(5));
  } else if (turn.text === 'wait') {
    yield 'Thinking';
    turn.emit({ type: 'status', text: 'Still at it' });
    await new Promise((resolve) => turn.signal.addEventListener('abort', resolve));
  } else if (turn.text === 'work') {
    turn.emit({ type: 'reasoning', text: `${'They want their labs. '.repeat(3)}The end.` });
    turn.emit({ type: 'step', id: 'a', name: 'labs', title: 'Looking', status: 'running' });
    await sleep(60);
    turn.emit({ type: 'step', id: 'a', name: 'labs', status: 'succeeded' });
    yield `Normal ${turn.cite({ title: 'Guide', url: 'https://example.com/' })}.`;
    await turn.callTool('take', { dose: 5 });
    yield 'Taken.';
    turn.emit({ type: 'suggestions', suggestions: ['echo "Welcome"'] });
  } else if (turn.text === 'hostile') {
    turn.emit({ type: 'reasoning', text: HOSTILE });
    turn.emit({ type: 'step', id: 'a', name: HOSTILE, status: 'failed' });
    turn.emit({ type: 'suggestions', suggestions: [HOSTILE] });
    turn.cite({ title: HOSTILE, url: `https://example.com/${HOSTILE}` });
    yield* `${HOSTILE}\n| ${HOSTILE} |\n\`\`\`\n${HOSTILE}\n\`\`\`\n`;
    yield await turn.saveArtifact('doctor_profile', { first_name: HOSTILE, locations: HOSTILE });
    yield await turn.saveArtifact(HOSTILE, { [HOSTILE]: [HOSTILE] });
    await turn.callTool('take', { text: HOSTILE });
    yield `{email_confirm}${JSON.stringify({ email: HOSTILE })}{/email_confirm}`;
  } else {
    yield* demo.agent(turn);
  }
}

beforeAll(async () => {
  const take = { description: '', inputSchema: z.any(), requiresApproval: true, execute: () => 1 };
  const partners = [{ identifier: 'demo', publicKey: 'pk-demo', identity: key.identity }];
  const tools = { ...demo.tools, take };
  gateway = await startTestGateway({ ...demo, partners, tools, agent, logLevel: 'silent' });
});

afterAll(() => gateway.close());

function open({ isTTY = false, ...options } = {}) {
  const input = Object.assign(new PassThrough(), { isTTY });
  const output = Object.assign(new PassThrough({ encoding: 'utf8' }), {
    isTTY,
    columns: 60,
    rows: 24,
  });
  const server = { websocketUrl: gateway.url, partnerIdentifier: 'demo', publicKey: 'pk-demo' };
  const chat = new TerminalChat({ ...server, input, output, ...options });
  onTestFinished(() => chat.close());
  const terminal = {
    input,
    text: '',
    finished: chat.finished,
    see: (text) => expect.poll(() => stripVTControlCharacters(terminal.text)).toContain(text),
  };
  output.on('data', (text) => (terminal.text += text));
  return terminal;
}

async function pipe(lines, options) {
  const terminal = open(options);
  terminal.input.end(lines.join('\n'));
  return { code: await terminal.finished, text: terminal.text };
}

describe('through pipes', () => {
  it('shows cards, signs in by code, books, and has the history on the next run', async () => {
    const sessionFile = write('session.json', '');
    const terminal = open({ sessionFile });
    terminal.input.write('I need a dermatologist\nbook it\njo@example.com\n');
    await terminal.see('Code for jo@example.com');
    terminal.input.end(`${gateway.codes.at(-1).code}\ny\n`);
    expect(await terminal.finished).toBe(0);
    expect(terminal.text).toContain('│ Ada Okafor, MD\n│ Dermatology · ★ 4.9 · 212 reviews\n');
    expect(terminal.text).toMatch(
      /Book this visit[^]*You pay: \$45[^]*Approve\? \(y\/n\)[^]*│ Confirmation: SUN-/,
    );
    expect(terminal.text).not.toMatch(/[{}]|\*\*/);
    expect(terminal.text.match(/Shall I book one/g)).toHaveLength(1);
    expect(statSync(sessionFile).mode & 0o777).toBe(0o600);

    const next = await pipe(['/new', '/list', '/open 1', '/signout'], { sessionFile });
    expect(next.text).toMatch(
      /Signed in as jo@[^]*SUN-[^]*1\. I need a derm[^]*SUN-[^]*Signed out/,
    );
    expect(readFileSync(sessionFile, 'utf8')).toBe('{}');
  });

  it('signs in by token, attaches a file and takes a no', async () => {
    const lines = [`/attach "${write('my notes.txt', 'abc')}"`, 'book Dr. Chen', 'n'];
    const { code, text } = await pipe(lines, { token: await key.sign() });
    expect(text).toMatch(/Signed in[^]*my notes.txt \(3 bytes\)[^]*No problem/);
    expect(code).toBe(0);
    expect((await pipe([`/token ${await key.sign()}`, '/list'])).text).toContain(
      '1. book Dr. Chen',
    );
  });

  it.each([
    ['2*3*4 mg, dose_a_max, **bold**, \\*star\\*', '2*3*4 mg, dose_a_max, bold, *star*'],
    ['| a | long |\n| - | - |\n| wide | b |', '  a      long\n  wide   b'],
    ['{"item_type":"a_b","item_content":{"c":[1,2]}}', '│ A b\n│ C:\n│   • 1\n│   • 2'],
    ['{"item_type":"a",', '│ This card could not be shown.'],
  ])('draws %j', async (reply, drawn) => {
    expect((await pipe([`echo ${JSON.stringify(reply)}`])).text).toContain(`\n\n${drawn}\n\n`);
  });

  it('draws the work behind a reply, each piece once', async () => {
    const { text } = await pipe(['work', 'y', '/reasoning', '/say 1']);
    expect(text).toMatchInlineSnapshot(`
      "> work

      Thinking: They want their labs. They want their la… (/reasoning)
      ✓ Looking

      Normal [1].

      │ Your approval is needed: Take
      │ Dose: 5

      Approve? (y/n)

      Approved: take
        dose: 5

      [1] Guide https://example.com/

      ✓ take

      Taken.

      /say 1  echo "Welcome"

      They want their labs. They want their labs. They want their labs. The end.

      > echo "Welcome"

      Welcome

      "
    `);
  });

  it('lets no control sequence through, wherever the server puts it', async () => {
    const { text } = await pipe([
      'hostile',
      'y',
      '/reasoning',
      `/new`,
      `${HOSTILE.replace('\r', '')}`,
      '/list',
    ]);
    expect(text.match(/title/g).length).toBeGreaterThan(10);
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  it.each([
    [['simulate an error'], {}, /The demo agent failed/],
    [['/lst'], {}, /did you mean \/list/],
    [['/open 9'], {}, /no such conversation/],
    [['hello'], { publicKey: 'pk-wrong' }, /key/i],
    [['hello'], { token: 'junk' }, /Malformed token/],
  ])('exits with 1 after %j with %j', async (lines, options, text) => {
    expect(await pipe(lines, options)).toEqual({ code: 1, text: expect.stringMatching(text) });
  });

  it('gives up on a gateway that is not there', async () => {
    const server = await listen((_request, response) => response.writeHead(503).end());
    onTestFinished(server.close);
    const { code, text } = await pipe(['hello', 'again'], {
      websocketUrl: server.url,
      offlineMs: 50,
    });
    expect([code, text.includes('again')]).toEqual([1, false]);
    expect(text).toContain('cannot be reached');
  });

  it('leaves alone a file that holds no session', () => {
    const sessionFile = write('other.json', '{"name":"mine"}');
    expect(() => open({ sessionFile })).toThrow(/not a session file/);
    expect(readFileSync(sessionFile, 'utf8')).toBe('{"name":"mine"}');
  });
});

it('shows unfinished text in a terminal, where Ctrl+C stops the reply and then leaves', async () => {
  const terminal = open({ isTTY: true });
  terminal.input.write('wait\r');
  await terminal.see('Thinking');
  await terminal.see('Still at it');
  terminal.input.write('\x03');
  await terminal.see('Stopped.');
  terminal.input.write('\x03');
  expect(await terminal.finished).toBe(0);
});
