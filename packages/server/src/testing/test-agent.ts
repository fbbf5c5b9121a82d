import { randomUUID } from 'node:crypto';
import {
  artifactsOf,
  FORM_SUBMIT,
  messageIdOfArtifact,
  parseMessage,
  SunroomError,
  type FormValues,
} from '@sunroom/core';
import { z } from 'zod';
import { toolSchema } from '../app/settings.js';
import type { AgentFunction, TurnMessage } from '../contracts/agent.js';
import type { Hooks } from '../contracts/hooks.js';
import { checkFormAction } from '../domain/conversations/forms.js';
import { compileToolPolicy } from '../features/policies/tool-policy.js';
import { checkSettings } from '../platform/settings/check.js';
import { TestTurn, type TestConversation } from './test-turn.js';
import type { TestAgentOptions, TestMessageOptions, TestReply } from './types.js';

/** One conversation with an agent. Each message sees those before it. */
export interface AgentTester {
  /** Rejects with whatever the agent throws. */
  ask(text: string, options?: TestMessageOptions): Promise<TestReply>;
  /** Submits the newest form. Rejects, as the gateway would, for values that do not fit it. */
  submitForm(values: FormValues, options?: TestMessageOptions): Promise<TestReply>;
}

const toolsSchema = z.object({ tools: z.record(z.string(), toolSchema).default({}) });

function judgesOf({ policy }: TestAgentOptions): Hooks['toolCall'] {
  if (!policy) return [];
  const decide = compileToolPolicy(policy);
  return [
    ({ name: tool, args, turn }) => {
      const call = { tool, arguments: args as Record<string, unknown> };
      const { action, message } = decide({ ...call, authMethod: turn.user?.authMethod });
      return action === 'reject' ? { action, reason: message } : { action };
    },
  ];
}

function toMessage(given: Pick<TurnMessage, 'role' | 'text'> & Partial<TurnMessage>): TurnMessage {
  return { id: randomUUID(), filenames: [], action: null, ...given };
}

/**
 * Runs an agent and its tools with no gateway and no database.
 *
 * @example
 * const { text, calls } = await testAgent(agent, { tools, user: {}, approve: true }).ask('Book it');
 */
export function testAgent(agent: AgentFunction, defaults: TestAgentOptions = {}): AgentTester {
  if (typeof agent !== 'function')
    throw new TypeError('testAgent takes the agent, then its options.');
  const conversation: TestConversation = {
    id: randomUUID(),
    partner: defaults.partner ?? 'test',
    tools: checkSettings(toolsSchema, defaults, "testAgent's options").tools,
    judges: judgesOf(defaults),
    messages: defaults.history?.map(toMessage) ?? [],
    files: new Map(),
    artifacts: new Map(),
  };
  const { messages } = conversation;
  const replies = (): TurnMessage[] => messages.filter(({ role }) => role === 'assistant');

  async function ask(text: string, options: TestMessageOptions = {}): Promise<TestReply> {
    const { action = null, files = [] } = options;
    if (action) {
      const messageId = messageIdOfArtifact(action.artifactId);
      checkFormAction(action, replies().find(({ id }) => id === messageId)?.text);
    }
    const asked = toMessage({
      role: 'user',
      text,
      action,
      filenames: files.map((file) => file.filename),
    });
    messages.push(asked);
    conversation.files.set(asked.id, files);
    const turn = new TestTurn(conversation, asked, { ...defaults, ...options });
    try {
      return await turn.run(agent);
    } catch (error) {
      asked.unanswered = true;
      throw error;
    } finally {
      const { calls, text: said } = turn.reply;
      if (calls.length > 0) asked.toolCalls = JSON.parse(JSON.stringify(calls)) as typeof calls;
      if (said) messages.push(toMessage({ id: turn.replyId, role: 'assistant', text: said }));
    }
  }

  async function submitForm(data: FormValues, options?: TestMessageOptions): Promise<TestReply> {
    const form = replies()
      .flatMap(({ id, text }) => artifactsOf({ id, parts: parseMessage(text) }))
      .findLast(({ itemType }) => itemType === 'form');
    if (!form) throw new SunroomError('not_found', 'No reply has shown a form.');
    return ask('Submitted', {
      ...options,
      action: { artifactId: form.id, name: FORM_SUBMIT, data },
    });
  }

  return { ask, submitForm };
}
