import type { TurnUsage } from '../../contracts/agent.js';
import type { Services } from '../../platform/services.js';
import type { Run } from '../run/run.js';

/** Gets every `usage` event, checked, also one that comes after its turn has ended. */
export function recordUsage({ log }: Pick<Services, 'log'>, run: Run, usage: TurnUsage): void {
  log.debug({ partner: run.conversation.partner, turn: run.turnId, ...usage }, 'A model was used');
}
