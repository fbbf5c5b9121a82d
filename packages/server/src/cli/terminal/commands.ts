import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import {
  activeConversation,
  type Conversation,
  type FileAttachment,
  type SunroomClient,
} from '@sunroom/core';
import { suggestion } from '../../platform/settings/check.js';
import { addressIn } from './questions.js';
import { safe } from './text.js';

export interface CommandContext {
  client: SunroomClient;
  /** They go with the next message. */
  attachments: FileAttachment[];
  /** As `/list` last numbered them. */
  listed: readonly Conversation[];
  /** Takes text that is safe. */
  print(text: string): void;
  close(): void;
}

interface ChatCommand {
  takes?: string;
  summary: string;
  run(context: CommandContext, argument: string): void | Promise<unknown>;
}

const commands: Record<string, ChatCommand> = {
  signin: {
    takes: 'ADDRESS',
    summary: 'Get a code by email or text',
    async run({ client }, argument) {
      const address = addressIn(argument);
      if (!address) throw new Error('That is neither an email address nor a phone number.');
      if (client.getAuthType() !== 'passwordless') await client.setAuthType('passwordless');
      await client.startPasswordless(address);
    },
  },
  token: {
    takes: 'JWT',
    summary: "Sign in with a partner's token",
    run: ({ client }, token) =>
      client.setAuthType('tokenExchange', { idTokenProvider: () => token }),
  },
  signout: { summary: 'Sign out', run: ({ client }) => client.signOut() },
  new: {
    summary: 'Start another conversation',
    run({ client, print }) {
      client.setActiveConversation(null);
      print('Your next message starts a new conversation.');
    },
  },
  list: {
    summary: 'List your conversations',
    async run(context) {
      context.listed = await context.client.listConversations();
      const lines = context.listed.map(
        ({ title }, at) => `${at + 1}. ${safe(title ?? 'Untitled')}`,
      );
      context.print(lines.join('\n') || 'There is no conversation yet.');
    },
  },
  open: {
    takes: 'NUMBER',
    summary: 'Go back to a conversation of the list',
    async run({ client, listed }, number) {
      const all = listed.length > 0 ? listed : await client.listConversations();
      const chosen = all[Number(number) - 1];
      if (!chosen) throw new Error('There is no such conversation. /list numbers them.');
      await client.loadConversation(chosen.id);
      client.setActiveConversation(chosen.id);
    },
  },
  attach: {
    takes: 'FILE',
    summary: 'Send a file with your next message',
    async run({ attachments, print }, argument) {
      const path = argument.replace(/^(['"])(.*)\1$/, '$2');
      attachments.push({ filename: basename(path), content: await readFile(path, 'base64') });
      print(`${safe(basename(path))} goes with your next message.`);
    },
  },
  say: {
    takes: 'NUMBER',
    summary: 'Send one of the suggestions',
    run({ client }, number) {
      const text = activeConversation(client.getSnapshot())?.suggestions[Number(number) - 1];
      if (!text) throw new Error('There is no such suggestion.');
      return client.sendMessage(text);
    },
  },
  reasoning: {
    summary: "Show the last reply's reasoning",
    run({ client, print }) {
      const messages = activeConversation(client.getSnapshot())?.messages ?? [];
      const text = messages
        .slice(messages.findLastIndex(({ role }) => role === 'user'))
        .flatMap(({ content }) => content)
        .flatMap((part) => (part.type === 'reasoning' ? [part.text.trim()] : []))
        .join('\n\n');
      print(text.split(/\r?\n/).map(safe).join('\n') || 'The last reply shows no reasoning.');
    },
  },
  stop: { summary: 'Stop the reply, as Ctrl+C does', run: ({ client }) => client.stop() },
  retry: {
    summary: 'Ask for the last reply again',
    run({ client }) {
      const last = activeConversation(client.getSnapshot())?.messages.at(-1);
      if (!last) throw new Error('There is nothing to try again.');
      return client.retry(last.id);
    },
  },
  help: {
    summary: 'Show these commands',
    run({ print }) {
      const lines = Object.entries(commands).map(
        ([name, { takes = '', summary }]) => `/${name} ${takes}`.padEnd(18) + summary,
      );
      print(lines.join('\n'));
    },
  },
  quit: { summary: 'Leave, as Ctrl+D does', run: (context) => context.close() },
};

/** Runs a line such as `/open 2`. For any other line it returns nothing. */
export function runCommand(context: CommandContext, line: string): Promise<unknown> | undefined {
  const [, name, argument = ''] = /^\/([a-z]+)(?:\s+(.*))?$/i.exec(line) ?? [];
  return name ? run(context, name.toLowerCase(), argument) : undefined;
}

async function run(context: CommandContext, name: string, argument: string): Promise<unknown> {
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) {
    const known = Object.keys(commands).map((other) => `/${other}`);
    throw new Error(
      `There is no command /${name}${suggestion(`/${name}`, known) || '. See /help.'}`,
    );
  }
  if (command.takes && !argument) throw new Error(`Write it as /${name} ${command.takes}.`);
  return command.run(context, argument);
}
