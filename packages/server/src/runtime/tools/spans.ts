import type { CallRow } from '../../contracts/tables/tools.js';
import { runInSpan, startSpan, type TurnSpan } from '../../platform/tracing.js';
import type { CheckedCall } from './catalog.js';

/** The name has been checked, so it is a tool's own and not a model's words. */
export function startToolSpan(
  { name, tool, input }: CheckedCall,
  id: string,
): TurnSpan | undefined {
  const span = startSpan(`execute_tool ${name}`, {
    'gen_ai.operation.name': 'execute_tool',
    'gen_ai.tool.name': name,
    'gen_ai.tool.call.id': id,
    'gen_ai.tool.type': 'function',
    'sunroom.tool.runs_in': tool.runsIn ?? 'server',
  });
  span?.setText('gen_ai.tool.call.arguments', () => input);
  return span;
}

/** The wait for the user's answer. An agent's own question has no `tool`. */
export function traceApproval<Answer extends Pick<CallRow, 'status' | 'error'>>(
  { id, tool }: { id: string; tool?: string },
  ask: () => Promise<Answer>,
): Promise<Answer> {
  const span = startSpan(tool ? `approval ${tool}` : 'approval', {
    'gen_ai.tool.name': tool,
    'gen_ai.tool.call.id': id,
  });
  return runInSpan(span, async () => {
    const answer = await ask();
    span?.set({ 'sunroom.approval.outcome': answer.error?.code ?? answer.status });
    return answer;
  });
}
