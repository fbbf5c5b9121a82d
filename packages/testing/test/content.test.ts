import { describe, expect, it } from 'vitest';
import { settle, start, useFakeClock } from './harness.js';

useFakeClock();

const fields = [{ label: 'To', value: 'Dr. Okafor' }];
const pause = () => new Promise((resolve) => setTimeout(resolve, 1000));

async function* reply({ text, locale, emit, cite, requestApproval }) {
  if (text !== 'Labs') return yield 'Noted';
  emit({ type: 'status', text: locale });
  emit({ type: 'reasoning', text: 'They want ' });
  await pause();
  emit({ type: 'reasoning', text: 'results.' });
  emit({ type: 'step', id: '1', name: 'labs', title: 'Looking', status: 'running' });
  yield `Normal ${cite({ title: 'Guide' })}.`;
  const isApproved = await requestApproval('share', {}, { title: 'Share', fields });
  emit({ type: 'step', id: '1', name: 'labs', status: 'succeeded' });
  yield isApproved ? 'Sent.' : 'Kept.';
  emit({ type: 'suggestions', suggestions: ['Thanks'] });
}

describe('a scripted reply with work behind it', () => {
  async function untilAsked() {
    const chat = start({ reply, locale: 'es' });
    void chat.client.sendMessage('Labs');
    await settle(100);
    expect(chat.active().activity).toBe('es');
    chat.server.cut();
    await settle(2000);
    return chat;
  }

  it('comes whole through a cut, and keeps its consent through a retry', async () => {
    const { client, active } = await untilAsked();
    const [{ id, title }] = active().pendingApprovals;
    void client.sendMcpApproval(active().id, id, true);
    await settle(100);
    const approval = { type: 'approval', id, name: 'share', title, fields, status: 'approved' };
    const { messages, suggestions } = active();
    expect(messages[1].content).toEqual([
      { type: 'reasoning', text: 'They want results.' },
      { type: 'tool', id: '1', name: 'labs', title: 'Looking', status: 'succeeded' },
      { type: 'text', text: 'Normal [1].' },
      approval,
    ]);
    expect([title, messages[1].sources, suggestions]).toEqual([
      'Share',
      [{ number: 1, title: 'Guide' }],
      ['Thanks'],
    ]);

    void client.loadConversation(active().id);
    await settle(100);
    expect(active().messages).toEqual(messages);
    void client.retry(messages[2].id);
    await settle(2000);
    expect(active().messages[1].content[0]).toEqual(approval);
  });

  it('says that a message has passed over its approval', async () => {
    const { client, active } = await untilAsked();
    void client.sendMessage('yes');
    await settle(100);
    expect(active().messages[1].content.at(-1)).toMatchObject({
      status: 'denied',
      isPassedOver: true,
    });
  });
});
