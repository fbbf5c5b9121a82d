import { useId, type ReactElement, type ReactNode } from 'react';
import { MAX_RADIUS, SWITCHES, type Choices, type Choose, type SwitchName } from '../choices.js';

const SWATCHES = {
  Teal: '#0f766e',
  Blue: '#006fff',
  Violet: '#7c3aed',
  Rose: '#be185d',
  Rust: '#c2410c',
};

interface Props {
  choices: Choices;
  choose: Choose;
}

function Row({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <div className="row" role="group" aria-labelledby={id}>
      <span id={id}>{label}</span>
      {children}
    </div>
  );
}

function Switch(
  props: Props & { name: SwitchName; label: string; disabled?: boolean },
): ReactElement {
  const { name, label, disabled, choices, choose } = props;
  return (
    <Row label={label}>
      <div className="segments">
        {Object.entries(SWITCHES[name]).map(([value, text]) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              checked={choices[name] === value}
              disabled={disabled}
              onChange={() => choose({ [name]: value })}
            />
            {text}
          </label>
        ))}
      </div>
    </Row>
  );
}

function Colors({ choices, choose }: Props): ReactElement {
  return (
    <Row label="Colour">
      <div className="swatches">
        {Object.entries(SWATCHES).map(([name, color]) => (
          <input
            key={name}
            type="radio"
            name="color"
            aria-label={name}
            style={{ color }}
            checked={choices.color === color}
            onChange={() => choose({ color })}
          />
        ))}
        <input
          type="color"
          aria-label="Any colour"
          value={choices.color}
          onChange={({ target }) => choose({ color: target.value })}
        />
      </div>
    </Row>
  );
}

export function Controls(props: Props): ReactElement {
  const { choices, choose } = props;
  return (
    <div className="controls panel">
      <Switch {...props} name="auth" label="Sign-in" />
      <Switch {...props} name="view" label="View" />
      <Switch {...props} name="display" label="Display" disabled={choices.view === 'react'} />
      <Switch {...props} name="locale" label="Language" />
      <Colors {...props} />
      <details>
        <summary>More theme options</summary>
        <Switch {...props} name="scheme" label="Scheme" />
        <Switch {...props} name="font" label="Font" />
        <Row label="Corners">
          <input
            type="range"
            aria-label="Corner radius"
            max={MAX_RADIUS}
            value={choices.radius}
            onChange={({ target }) => choose({ radius: target.valueAsNumber })}
          />
        </Row>
      </details>
    </div>
  );
}
