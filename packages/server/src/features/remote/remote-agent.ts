import { randomUUID } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import type { AgentFunction } from '../../contracts/agent.js';
import { checkSettings } from '../../platform/settings/check.js';
import { remoteOptionsSchema, type RemoteAgentOptions } from './config.js';
import type { RemoteDeps } from './remote-turn.js';

interface RemoteAgent extends AgentFunction {
  plugin?: { name: string; setup(deps: RemoteDeps): void };
}

/** The agent behind the public `remoteAgent`. */
export function createRemoteAgent(options: RemoteAgentOptions): RemoteAgent {
  const settings = checkSettings(remoteOptionsSchema, options, "remoteAgent's options");
  let deps: RemoteDeps | undefined;

  const agent: RemoteAgent = async function* (turn) {
    if (!deps) {
      const message = "A remoteAgent inside another agent needs its `plugin` among the gateway's.";
      turn.log?.error(message);
      throw new SunroomError('turn_failed', 'The agent could not answer. Try again.');
    }
    // It shares code with the model agent, whose SDKs load only where they are used.
    const { answerRemotely } = await import('./remote-turn.js');
    yield* answerRemotely(deps, settings, turn);
  };
  agent.plugin = {
    // A gateway may have several. The name can vary, since the plug-in has no migrations.
    name: `remote-agent-${randomUUID()}`,
    setup(given) {
      deps = given;
    },
  };
  return agent;
}
