import type { Item } from '@sunroom/core';
import type { ShownCall } from './call-work.js';

export function approvalItem(call: ShownCall): Item {
  const { id, name, server_label, may_have_run } = call;
  return {
    type: 'mcp_approval_request',
    id,
    name,
    server_label,
    arguments: call.arguments,
    ...(may_have_run && { may_have_run }),
    ...call.wording,
  };
}

/** Clients see that a tool ran. Its arguments and result are the agent's to show or keep. */
export function callItem({ id, name, server_label, status, asked_in }: ShownCall): Item {
  return {
    type: 'mcp_call',
    id: `call_${id}`,
    name,
    server_label,
    status: status === 'running' ? 'in_progress' : status === 'succeeded' ? 'completed' : status,
    ...(asked_in && { approval_request_id: id }),
  };
}

export function itemsOfMessage(calls: ShownCall[], messageId: string): Item[] {
  return calls.flatMap((call) => {
    if (call.asked_in === messageId) return [approvalItem(call)];
    return call.ran_in === messageId ? [callItem(call)] : [];
  });
}
