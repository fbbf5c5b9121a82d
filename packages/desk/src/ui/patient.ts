import { drawIcon } from '@sunroom/lit/drawing';
import { html, nothing } from 'lit';
import type { Details, Fact, ListRow } from '../wire/answers.js';
import { isDeskStringKey, type DeskWording } from './strings.js';

/** `name` is undefined for a visitor, and null for a user of whom nothing is known. */
type Name = ListRow['patient'] | undefined;

export function nameText(name: Name, { text }: DeskWording): string {
  return name?.text ?? text(name === null ? 'deskPatient' : 'deskVisitor');
}

/** The mark is an element of its own, so that no long name can push it out of sight. */
export function nameTemplate(name: Name, wording: DeskWording): unknown {
  return html`<bdi class="sr-desk-name">${nameText(name, wording)}</bdi> ${
      name?.isVerified === false
        ? html`<span class="sr-desk-tag sr-desk-caution">${wording.text('deskUnverified')}</span>`
        : nothing
    }`;
}

function factTemplate({ kind, label, value }: Fact, wording: DeskWording): unknown {
  const key = `deskFact${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
  // With the month in words, since 03/04 is two different birthdays. OpenID's year 0000 is "unknown".
  const isDay = kind === 'birthDate' && /^[12]\d{3}-\d\d-\d\d$/.test(value);
  const day = isDay && wording.date(value, { dateStyle: 'medium', timeZone: 'UTC' });
  return html`<dt>${label ?? (isDeskStringKey(key) ? wording.text(key) : kind)}</dt>
    <dd><bdi>${day || value}</bdi></dd>`;
}

export function patientTemplate({ patient }: Details, wording: DeskWording): unknown {
  const { text } = wording;
  const list = (facts: Fact[]): unknown =>
    html`<dl>${facts.map((fact) => factTemplate(fact, wording))}</dl>`;
  const verified = patient?.verified.length
    ? html`<div class="sr-desk-facts" part="verified-facts" data-verified>
        <h3>${drawIcon('shield')}${text('deskVerified')}</h3>
        ${list(patient.verified)}
      </div>`
    : nothing;
  const claimed =
    !patient || patient.claimed.length > 0
      ? html`<div class="sr-desk-facts" part="claimed-facts">
          <h3>${drawIcon('alert')}${text('deskClaimed')}</h3>
          <p class="sr-muted">${text(patient ? 'deskClaimedHint' : 'deskVisitorHint')}</p>
          ${patient ? list(patient.claimed) : nothing}
        </div>`
      : nothing;
  return html`<section
    class="sr-desk-patient"
    part="patient"
    tabindex="0"
    aria-label=${text('deskPatient')}
  >
    ${verified}${claimed}
  </section>`;
}
