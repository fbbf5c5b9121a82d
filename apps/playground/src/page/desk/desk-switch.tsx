import { useSnapshot } from '@sunroom/react';
import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Choices, Choose } from '../choices.js';
import { Icon } from '../icon.js';
import { findOpenChat } from '../open-chat.js';
import { Toast } from '../toast.js';

/** Tells a newcomer who asked for a person that they have to play that part too. */
function Invitation({ onAccept }: { onAccept(): void }): ReactElement | undefined {
  const [isAnswered, setAnswered] = useState(false);
  if (isAnswered) return undefined;
  return (
    <Toast>
      Someone is waiting
      <button
        type="button"
        className="button"
        onClick={() => {
          setAnswered(true);
          onAccept();
        }}
      >
        Go to the desk
      </button>
      <button
        type="button"
        className="button"
        aria-label="Dismiss"
        onClick={() => setAnswered(true)}
      >
        <Icon name="closed" />
      </button>
    </Toast>
  );
}

export function DeskSwitch({
  choices,
  choose,
}: {
  choices: Choices;
  choose: Choose;
}): ReactElement {
  const isOpen = choices.desk === 'open';
  const isWaiting = useSnapshot(({ conversations, activeConversationId }) =>
    conversations.some(
      ({ id, handledBy }) => id === activeConversationId && handledBy === 'waiting',
    ),
  );

  async function goToDesk(): Promise<void> {
    const chat = findOpenChat()?.chat;
    if (chat) chat.open = false;
    // Its dialog keeps the focus until it has closed.
    await new Promise(requestAnimationFrame);
    flushSync(() => choose({ desk: 'open' }));
    const desk = document.querySelector<HTMLElement>('.front-desk');
    desk?.focus({ preventScroll: true });
    desk?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <button
        type="button"
        className="button"
        aria-pressed={isOpen}
        onClick={() => (isOpen ? choose({ desk: 'closed' }) : void goToDesk())}
      >
        <Icon name="bell" />
        Front desk
      </button>
      {isWaiting && <Invitation onAccept={() => void goToDesk()} />}
    </>
  );
}
