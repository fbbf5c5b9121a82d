import type { Tool } from '../../contracts/agent.js';
import type { ToolDeps } from './common.js';
import { directoryTools } from './directory.js';
import { frontDeskTools } from './front-desk.js';
import { visitTools } from './visits.js';

/** The tools of the scripted agent, and of a model when one is configured. */
export function demoTools(deps: ToolDeps): Record<string, Tool> {
  return { ...directoryTools(deps), ...visitTools(deps), ...frontDeskTools(deps) };
}
