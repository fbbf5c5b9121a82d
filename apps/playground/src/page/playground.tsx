import { SunroomProvider } from '@sunroom/react';
import { useLayoutEffect, useState, type ReactElement } from 'react';
import type { Setup } from '../demo.js';
import { useColorScheme } from './appearance.js';
import { useChoices } from './choices.js';
import { clientOptions } from './client-options.js';
import { Clinic } from './clinic/clinic.js';
import { Connection } from './controls/connection.js';
import { DeskSwitch } from './desk/desk-switch.js';
import { Wiretap } from './wiretap.js';
import { Workbench } from './workbench.js';

export function Playground({ setup }: { setup: Setup }): ReactElement {
  const [choices, choose] = useChoices();
  const [wiretap] = useState(() => new Wiretap());

  useColorScheme(choices);

  useLayoutEffect(() => {
    wiretap.blockWebSockets(choices.websockets === 'blocked');
  }, [wiretap, choices.websockets]);

  const taps = { WebSocket: wiretap.WebSocket, fetch: wiretap.http.fetch };
  // Both views share the provider's client, so a conversation carries on from one to the other.
  return (
    <SunroomProvider config={{ ...clientOptions(setup, choices), ...taps }}>
      <header className="masthead">
        <p className="brand">
          <img src="/favicon.svg" alt="" width="24" height="24" />
          Sunroom <span>Playground</span>
        </p>
        <p className="agent">{setup.model ?? 'Scripted agent'}</p>
        <DeskSwitch choices={choices} choose={choose} />
        <Connection wiretap={wiretap} choices={choices} choose={choose} />
      </header>
      <Clinic choices={choices} choose={choose} />
      <Workbench setup={setup} choices={choices} choose={choose} wiretap={wiretap} />
    </SunroomProvider>
  );
}
