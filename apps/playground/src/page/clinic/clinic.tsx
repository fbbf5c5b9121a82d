import type { ReactElement } from 'react';
import { isPatientId, PATIENTS } from '../../demo.js';
import { CLINIC_NAME, themeProperties } from '../appearance.js';
import type { Choices, Choose } from '../choices.js';
import { Icon } from '../icon.js';
import { Assistant } from './assistant.js';
import { ClinicMap } from './clinic-map.js';
import { COPY } from './copy.js';
import { SunnyWindow } from './sunny-window.js';

const PROMISES = ['search', 'price', 'calendar'] as const;

interface Props {
  choices: Choices;
  choose: Choose;
}

/** The host site's own sign-in, whose token the chat exchanges. */
function PatientPortal({ choices, choose }: Props): ReactElement {
  const copy = COPY[choices.locale];
  return (
    <label className="portal">
      {copy.portal}
      <select
        value={choices.patient ?? ''}
        onChange={({ target: { value } }) => choose({ patient: isPatientId(value) ? value : null })}
      >
        <option value="">{copy.signedOut}</option>
        {Object.entries(PATIENTS).map(([id, { first_name, last_name }]) => (
          <option key={id} value={id}>
            {first_name} {last_name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Clinic({ choices, choose }: Props): ReactElement {
  const copy = COPY[choices.locale];
  return (
    <main
      className="clinic"
      lang={choices.locale}
      data-display={choices.display}
      style={themeProperties(choices)}
    >
      <div className="clinic-bar">
        <p className="clinic-name">
          <Icon name="leaf" />
          {CLINIC_NAME}
        </p>
        {choices.auth === 'tokenExchange' ? (
          <PatientPortal choices={choices} choose={choose} />
        ) : (
          <p className="clinic-note">{copy.note}</p>
        )}
      </div>
      <div className="clinic-body">
        <SunnyWindow />
        <h1>{copy.headline}</h1>
        <Assistant choices={choices} choose={choose} />
        <ClinicMap copy={copy}>
          <ul className="promises">
            {PROMISES.map((icon) => (
              <li key={icon}>
                <Icon name={icon} />
                <strong>{copy.promises[icon].title}</strong>
                <span>{copy.promises[icon].detail}</span>
              </li>
            ))}
          </ul>
        </ClinicMap>
      </div>
    </main>
  );
}
