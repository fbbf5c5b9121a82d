// An ordinary AI SDK route. It knows nothing of Sunroom, and `useChat` could call it as it is.
import { convertToModelMessages, stepCountIs, streamText, tool, type UIMessage } from 'ai';
import { z } from 'zod';
import { standInModel } from '../../../ai-sdk/stand-in-model';
import { currentPatient } from '../../../host/session';

const tools = {
  find_refill: tool({
    title: 'Looking up your prescriptions',
    inputSchema: z.object({}),
    execute: () => ({ medicine: 'Lisinopril 10 mg', refills_left: 2 }),
  }),
  order_refill: tool({
    title: 'Order a refill',
    inputSchema: z.object({ medicine: z.string() }),
    needsApproval: true,
    execute: () => ({ ready: 'tomorrow at 10:00' }),
  }),
};

export async function POST(request: Request): Promise<Response> {
  const body = (await request.json()) as { messages: UIMessage[]; patientId?: string };
  if (body.patientId !== (await currentPatient())?.id) return new Response(null, { status: 403 });
  const result = streamText({
    model: standInModel,
    messages: await convertToModelMessages(body.messages),
    tools,
    stopWhen: stepCountIs(5),
    abortSignal: request.signal,
  });
  return result.toUIMessageStreamResponse();
}
