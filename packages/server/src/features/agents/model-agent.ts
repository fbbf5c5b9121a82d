import type { AgentFunction } from '../../contracts/agent.js';
import type { KnownPartners } from '../../domain/partners/admission.js';
import { checkSettings } from '../../platform/settings/check.js';
import { optionsSchemaFor, type ModelAgentOptions, type ModelInstance } from './config.js';
import { handOffTool } from './hand-off-tool.js';
import type { McpDeps } from './mcp-tools.js';
import { loadModel } from './models.js';

interface ModelAgent extends AgentFunction {
  plugin?: { name: string; setup(deps: McpDeps & { settings: KnownPartners }): Promise<void> };
}

/** The agent behind the public `modelAgent`. */
export function createModelAgent(options: ModelAgentOptions): ModelAgent {
  const settings = checkSettings(optionsSchemaFor(options?.model), options, "modelAgent's options");
  let model: Promise<ModelInstance> | undefined;

  // The SDKs are large, so they load only where they are used.
  const agent: ModelAgent = async function* (turn) {
    const { ModelTurn } = await import('./model-turn.js');
    const { adaptModel } = await import('./model-middleware.js');
    model ??= loadModel(settings.model).then((loaded) => adaptModel(loaded, turn.log));
    yield* new ModelTurn(turn, await model, settings).answer();
  };
  // A `system` function may read `content`. Not enumerable, so that a wrapper does not copy it.
  Object.defineProperty(agent, 'readsFilesOnDemand', {
    value: typeof settings.system === 'string',
    writable: true,
  });
  agent.plugin = {
    name: 'model-agent',
    async setup(deps) {
      const { checkAgainstGateway } = await import('./start-check.js');
      await checkAgainstGateway(settings, deps.settings);
      if (Object.keys(settings.mcpServers).length > 0) {
        const { addMcpServers } = await import('./mcp-tools.js');
        await addMcpServers(deps, settings.mcpServers);
      }
      if (settings.handOff) {
        const hand_off = handOffTool(settings.handOff === true ? {} : settings.handOff);
        deps.hooks.tools.push(() => ({ hand_off }));
      }
      const { warnOfToolsLeftOut } = await import('./tool-schema.js');
      await warnOfToolsLeftOut(deps, settings.model);
    },
  };
  return agent;
}
