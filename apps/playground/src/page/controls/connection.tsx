import { useClient, useSnapshot } from '@sunroom/react';
import { useSyncExternalStore, type ReactElement } from 'react';
import type { Choices, Choose } from '../choices.js';
import { Icon } from '../icon.js';
import type { Wiretap } from '../wiretap.js';

interface Props {
  wiretap: Wiretap;
  choices: Choices;
  choose: Choose;
}

export function Connection({ wiretap, choices, choose }: Props): ReactElement {
  const client = useClient();
  const status = useSnapshot(({ connection }) => connection.status);
  const isCut = useSyncExternalStore(wiretap.subscribe, () => wiretap.getWire().isCut);
  const isOverHttp = useSyncExternalStore(wiretap.subscribe, () => wiretap.getWire().isOverHttp);

  async function cut(): Promise<void> {
    if (isCut) return;
    await wiretap.cut();
    // What the browser's `online` event does at the end of a real outage.
    client.reconnect();
  }

  return (
    <div className="connection">
      <p className="status" data-status={status}>
        Socket {status}
        {isOverHttp && status === 'open' && ' over HTTP'}
      </p>
      <label className="toggle">
        <input
          type="checkbox"
          role="switch"
          checked={choices.websockets === 'blocked'}
          onChange={({ target }) => choose({ websockets: target.checked ? 'blocked' : 'allowed' })}
        />
        Block WebSockets
      </label>
      {/* Not `disabled`, which would drop the keyboard's focus. */}
      <button type="button" className="button" aria-disabled={isCut} onClick={() => void cut()}>
        <Icon name="cut" />
        Cut connection
      </button>
    </div>
  );
}
