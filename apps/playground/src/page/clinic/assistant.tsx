import '@sunroom/lit';
import '@sunroom/lit/launcher';
import type { SunroomChat } from '@sunroom/lit';
import { Chat, useClient } from '@sunroom/react';
import type { ReactElement } from 'react';
import { CLINIC_NAME } from '../appearance.js';
import type { Choices, Choose } from '../choices.js';
import { COPY } from './copy.js';

type ChatProperties =
  'client' | 'headerTitle' | 'appName' | 'concierge' | 'locale' | 'onSignInRequest';

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a tag to JSX
  namespace JSX {
    interface IntrinsicElements {
      'sunroom-chat': Pick<SunroomChat, ChatProperties | 'displayMode'>;
      'sunroom-launcher': Pick<SunroomChat, ChatProperties>;
    }
  }
}

export function Assistant({
  choices: { view, display, locale },
  choose,
}: {
  choices: Choices;
  choose: Choose;
}): ReactElement {
  const client = useClient();
  const { concierge } = COPY[locale];
  // A real site would show its own login page.
  const onSignInRequest = (): void => choose({ patient: 'maya' });
  const settings = {
    headerTitle: CLINIC_NAME,
    appName: CLINIC_NAME,
    concierge,
    locale,
    onSignInRequest,
  };
  if (display === 'launcher') return <sunroom-launcher {...settings} client={client} />;
  return (
    <div className="assistant">
      {view === 'react' ? (
        <Chat {...settings} />
      ) : (
        <sunroom-chat {...settings} client={client} displayMode={display} />
      )}
    </div>
  );
}
