import type { ReactElement } from 'react';
import { PATIENTS, type Setup } from '../../demo.js';
import { useColorScheme } from '../appearance.js';
import { useChoices } from '../choices.js';
import { FrontDesk } from './front-desk.js';
import { ResultsButton } from './results-button.js';

/** The front desk in a tab of its own, as staff would have it. */
export function DeskPage({ setup }: { setup: Setup }): ReactElement {
  const [choices] = useChoices();
  useColorScheme(choices);
  const { locale } = choices;
  const userId = choices.patient ?? 'maya';
  return (
    <main className="desk-page">
      <h1 className="unseen">Sunroom playground</h1>
      <FrontDesk setup={setup} choices={choices}>
        <ResultsButton address={() => ({ locale, userId })} to={PATIENTS[userId].first_name} />
      </FrontDesk>
    </main>
  );
}
