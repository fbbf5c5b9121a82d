'use client';

import { Chat, ChatComposer, ChatTranscript, defineCard, useChat, useTool } from '@sunroom/react';
import { useRouter } from 'next/navigation';
import type { ReactElement } from 'react';
import { openPageInput } from '../open-page';
import { slot } from '../slot';
import { bookingOf } from './slot-card';
import { Button, components, Suggestions } from './tailwind-pieces';

const OPENERS = ['How do I prepare?', 'When can I come in?', 'Open the hooks page'];

const slotCard = defineCard({
  artifact: slot,
  skeleton: () => <div className="h-16 max-w-xs animate-pulse rounded-lg bg-white" />,
  render: ({ content, action, sendAction }) => (
    <article
      aria-label={content.time}
      className="flex max-w-xs items-center justify-between gap-4 rounded-lg bg-white p-3"
    >
      <span className="grid">
        <b className="font-semibold">{content.time}</b>
        {content.doctor}
      </span>
      <Button
        isPrimary
        disabled={action?.status === 'pending'}
        onClick={() => sendAction(bookingOf(content))}
      >
        Book
      </Button>
    </article>
  ),
});

function Welcome(): ReactElement {
  const { send } = useChat();
  return (
    <div className="m-auto grid justify-items-center gap-4">
      <span className="font-serif text-2xl">What can the front desk do for you?</span>
      <Suggestions suggestions={OPENERS} send={(text) => void send(text)} />
    </div>
  );
}

export function TailwindChat(): ReactElement {
  const router = useRouter();
  // The agent is offered this tool only while this page is open.
  useTool('open_page', { inputSchema: openPageInput, execute: ({ path }) => router.push(path) });

  return (
    <div className="min-h-0 overflow-hidden rounded-xl shadow-md [--sunroom-font-size:1rem] [--sunroom-primary:var(--color-violet-700)]">
      <Chat headerTitle="Front desk" components={components} cards={[slotCard]}>
        <ChatTranscript empty={<Welcome />} />
        <ChatComposer />
      </Chat>
    </div>
  );
}
