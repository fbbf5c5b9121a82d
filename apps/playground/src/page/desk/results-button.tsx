import { useState, type ReactElement } from 'react';
import { PATHS, type ResultsRequest } from '../../demo.js';
import { Icon } from '../icon.js';

interface Props {
  address(): ResultsRequest;
  /** The patient's name, where it is not plain who is meant. */
  to?: string;
}

/** Has the clinic's back end post a message that nobody asked for. */
export function ResultsButton({ address, to }: Props): ReactElement {
  const [outcome, setOutcome] = useState('');

  async function post(): Promise<void> {
    setOutcome('');
    const response = await fetch(PATHS.results, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(address()),
    });
    setOutcome(response.ok ? 'Sent' : `Not sent. ${await response.text()}`);
  }

  return (
    <>
      <span role="status">{outcome}</span>
      <button
        type="button"
        className="button"
        onClick={() => void post().catch(() => setOutcome('Not sent. The gateway is away.'))}
      >
        <Icon name="sms" />
        Send “results are ready”{to && ` to ${to}`}
      </button>
    </>
  );
}
