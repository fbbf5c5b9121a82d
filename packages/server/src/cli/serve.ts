import { remoteAgent } from '../app/agents.js';
import type { GatewaySettings } from '../app/settings.js';
import { startGateway } from '../app/start-gateway.js';
import { DEMO_PARTNER } from '../demo/directory.js';
import { demoModelName, demoSettings } from '../demo/index.js';
import { printCode } from '../domain/identity/senders/terminal.js';
import { remoteConfigSchema, type RemoteConfig } from '../features/remote/config.js';
import { isLoopbackHost } from '../platform/origins.js';
import { parseCommand, UsageError } from './arguments.js';
import { readConfig, settingsOf } from './config/file.js';
import { attachChat, besideChat } from './terminal/attached.js';
import type { TerminalChat } from './terminal/chat.js';

const HELP = `
Usage: sunroom serve [options]

Runs a gateway. With no config file it runs the demo, which prints its sign-in codes.

  --config FILE    A YAML or JSON config file
  --agent-url URL  Your own agent's endpoint, in place of the demo's or the file's agent
  --agent-protocol ag-ui|ai-sdk
                   What it speaks (default ag-ui)
  --port N         Default 8787; 0 takes any free port
  --host ADDRESS   Default 127.0.0.1
  --data-dir DIR   Where the embedded database lives (default .sunroom)
  --chat           Opens a chat in this terminal; leaving it stops the gateway
  --allow-remote   Lets the demo listen beyond loopback

SIGTERM or Ctrl+C lets running replies finish; a second one stops at once.`;

const OPTIONS = {
  config: { type: 'string', short: 'c' },
  'agent-url': { type: 'string' },
  'agent-protocol': { type: 'string' },
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  'data-dir': { type: 'string' },
  chat: { type: 'boolean' },
  'allow-remote': { type: 'boolean' },
} as const;

export async function run(args: string[]): Promise<number> {
  const { values } = parseCommand(args, HELP, OPTIONS, 0);
  const { config, host } = values;
  const port = readPort(values.port);
  if (config === '') throw new UsageError('--config takes the name of a file.');
  if (!config && host !== undefined && !isLoopbackHost(host) && !values['allow-remote']) {
    throw new UsageError('The demo listens on loopback only. Give --config, or --allow-remote.');
  }
  const remote = readRemote(values['agent-url'], values['agent-protocol']);
  const settings = config
    ? await settingsOf(readConfig(config, process.env, remote), config, process.env)
    : demo(remote);
  const dataDir = values['data-dir'] ?? settings.dataDir ?? '.sunroom';
  let chat: TerminalChat | undefined;

  const stopped = untilSignal();
  const gateway = await startGateway({
    ...settings,
    port: port ?? settings.port,
    host: host ?? settings.host,
    dataDir,
    ...(values.chat && besideChat(settings, (text) => (chat?.print ?? console.log)(text))),
  });
  try {
    console.log(`Sunroom is listening at ${gateway.url}`);
    if (!config) console.log(describeDemo(settings, remote));
    if (values.chat) chat = await attachChat(gateway.url, { ...settings, dataDir });
    return await Promise.race([stopped.then(() => 0), ...(chat ? [chat.finished] : [])]);
  } finally {
    chat?.close();
    await gateway.close();
  }
}

type Remote = Pick<RemoteConfig, 'url'> & Partial<Pick<RemoteConfig, 'protocol'>>;

function readRemote(url: string | undefined, given: string | undefined): Remote | undefined {
  if (url === undefined && given === undefined) return undefined;
  const { shape } = remoteConfigSchema;
  if (url === undefined || !shape.url.safeParse(url).success) {
    throw new UsageError('--agent-url takes an HTTP or HTTPS URL, with no user or password.');
  }
  if (given === undefined) return { url };
  const protocol = shape.protocol.safeParse(given).data;
  if (!protocol) throw new UsageError('--agent-protocol takes ag-ui or ai-sdk.');
  return { url, protocol };
}

function demo(remote: Remote | undefined): GatewaySettings {
  if (remote) {
    const agent = remoteAgent({ protocol: 'ag-ui', ...remote });
    return { partners: [DEMO_PARTNER], agent, sendCode: printCode };
  }
  return { ...demoSettings({ env: process.env }), sendCode: printCode };
}

function describeDemo(
  { partners: [partner] }: GatewaySettings,
  remote: Remote | undefined,
): string {
  const clients = `Clients use partnerIdentifier "${partner?.identifier}" and publicKey "${partner?.publicKey}".`;
  if (remote) return `Your agent answers.\n${clients}\nSign-in codes are printed here.`;
  const model = demoModelName(process.env);
  return [
    `This is the demo, with made-up providers and ${model ? `the model ${model}` : 'a scripted agent'}.`,
    clients,
    'Sign-in codes are printed here. Try asking: I need a dermatologist',
  ].join('\n');
}

function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError('--port takes a number from 0 to 65535.');
}

function untilSignal(): Promise<void> {
  // npm passes on the Ctrl+C that its child has just had from the terminal: those two are one.
  const ECHO_MS = 500;
  return new Promise((resolve) => {
    let firstAtMs: number | undefined;
    function onSignal(): void {
      firstAtMs ??= performance.now();
      if (performance.now() - firstAtMs > ECHO_MS) process.exit(1);
      resolve();
    }
    process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  });
}
