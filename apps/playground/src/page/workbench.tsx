import type { ReactElement } from 'react';
import type { Setup } from '../demo.js';
import type { Choices, Choose } from './choices.js';
import { Controls } from './controls/controls.js';
import { DeskPane } from './desk/desk-pane.js';
import { useFeed } from './feed.js';
import { CodeToast } from './inspector/code-toast.js';
import { Inspector } from './inspector/inspector.js';
import { useOwnerChange } from './owner.js';
import type { Wiretap } from './wiretap.js';

interface Props {
  setup: Setup;
  choices: Choices;
  choose: Choose;
  wiretap: Wiretap;
}

/** The switches and the inspector, or the front desk, beside the clinic's page. */
export function Workbench({ setup, choices, choose, wiretap }: Props): ReactElement {
  const feed = useFeed();
  useOwnerChange(() => wiretap.clear());
  return (
    <aside className="workbench" aria-label="Playground">
      {choices.desk === 'open' ? (
        <DeskPane setup={setup} choices={choices} choose={choose} />
      ) : (
        <>
          <Controls choices={choices} choose={choose} />
          <Inspector setup={setup} choices={choices} feed={feed} wiretap={wiretap} />
        </>
      )}
      <CodeToast codes={feed.codes} />
    </aside>
  );
}
