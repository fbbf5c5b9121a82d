import '@sunroom/desk';
import type { SunroomDesk } from '@sunroom/desk';
import type { ReactElement, ReactNode } from 'react';
import { PATHS, STAFF_NAME, type Setup } from '../../demo.js';
import { themeProperties } from '../appearance.js';
import type { Choices } from '../choices.js';
import { fetchToken } from '../client-options.js';

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a tag to JSX
  namespace JSX {
    interface IntrinsicElements {
      'sunroom-desk': Pick<SunroomDesk, 'gatewayUrl' | 'partnerIdentifier' | 'tokenProvider'>;
    }
  }
}

interface Props {
  setup: Setup;
  choices: Choices;
  /** The buttons of its bar. */
  children: ReactNode;
}

/** The clinic's staff portal. */
export function FrontDesk({ setup, choices, children }: Props): ReactElement {
  return (
    <section
      className="front-desk panel"
      aria-label="Front desk"
      tabIndex={-1}
      style={themeProperties(choices)}
    >
      <div className="front-desk-bar">
        <p>
          <strong>Front desk</strong> You are {STAFF_NAME}
        </p>
        {children}
      </div>
      <sunroom-desk
        gatewayUrl={location.origin}
        partnerIdentifier={setup.partnerIdentifier}
        tokenProvider={() => fetchToken(PATHS.staffToken)}
      />
    </section>
  );
}
