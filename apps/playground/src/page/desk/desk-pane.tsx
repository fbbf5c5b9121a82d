import { useClient } from '@sunroom/react';
import type { ReactElement } from 'react';
import { PATHS, type ResultsRequest, type Setup } from '../../demo.js';
import type { Choices, Choose } from '../choices.js';
import { Icon } from '../icon.js';
import { FrontDesk } from './front-desk.js';
import { ResultsButton } from './results-button.js';

interface Props {
  setup: Setup;
  choices: Choices;
  choose: Choose;
}

/** The front desk beside the clinic's page, which writes to whoever is at that page. */
export function DeskPane({ setup, choices, choose }: Props): ReactElement {
  const client = useClient();

  function address(): ResultsRequest {
    const { locale } = choices;
    const { auth, conversations, activeConversationId } = client.getSnapshot();
    const active = conversations.find(({ id }) => id === activeConversationId);
    if (active?.messages.length) return { locale, conversationId: active.id };
    if (auth.user) return { locale, userId: auth.user.id };
    // A visitor who has said nothing cannot be reached, so a patient takes their place.
    choose({ auth: 'tokenExchange', patient: 'maya' });
    return { locale, userId: 'maya' };
  }

  return (
    <FrontDesk setup={setup} choices={choices}>
      <ResultsButton address={address} />
      <a
        className="button"
        href={PATHS.desk + location.search}
        target="_blank"
        title="Open in a new tab"
      >
        <Icon name="outward" />
        <span className="unseen">Open in a new tab</span>
      </a>
    </FrontDesk>
  );
}
