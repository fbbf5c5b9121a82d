import { useTool } from '@sunroom/react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../icon.js';
import { findOpenChat } from '../open-chat.js';
import { useOwnerChange } from '../owner.js';
import type { Copy } from './copy.js';

/** By the ids of the demo's directory. `route` leads from the patient to the pin. */
const PLACES = {
  alder: { name: 'Alder Street Clinic', x: 96, y: 48, route: 'M48 104h48V48' },
  riverside: { name: 'Riverside Health Center', x: 208, y: 76, route: 'M48 104h48V76h112' },
  hillcrest: { name: 'Hillcrest Medical Group', x: 20, y: 40, route: 'M48 104V48H20v-8' },
};

type PlaceId = keyof typeof PLACES;

function scrollTo(map: HTMLElement | null): void {
  map?.scrollIntoView({ block: 'nearest' });
}

/** Shows its children until the agent asks for a map, through a tool that runs in this page. */
export function ClinicMap({ copy, children }: { copy: Copy; children: ReactNode }): ReactNode {
  const [shown, show] = useState<PlaceId>();
  useOwnerChange(() => show(undefined));
  useTool('show_map', {
    execute({ clinic }: { clinic: PlaceId }) {
      show(clinic);
      return { isBehindChat: findOpenChat() !== undefined };
    },
  });
  if (!shown) return children;

  const { name, ...place } = PLACES[shown];
  return (
    <figure key={shown} ref={scrollTo} className="map" aria-label={`${copy.map}: ${name}`}>
      <Streets {...place} />
      <figcaption>
        {name}
        <button type="button" aria-label={copy.closeMap} onClick={() => show(undefined)}>
          <Icon name="closed" />
        </button>
      </figcaption>
    </figure>
  );
}

function Streets({ x, y, route }: { x: number; y: number; route: string }): ReactElement {
  return (
    <svg viewBox="0 0 240 124" aria-hidden="true">
      <rect className="park" x="53" y="53" width="38" height="18" rx="3" />
      <path className="river" d="M176-10c-22 44 14 84-10 144" />
      <path
        className="streets"
        d="M0 20h140M0 48h140M0 76h240M0 104h140M20 0v124M48 0v124M96 0v124M140 0v124M208 0v124M208 34h32"
      />
      <path className="route" d={route} />
      <circle className="start" cx="48" cy="104" r="5" />
      <path
        className="pin"
        transform={`translate(${x} ${y})`}
        d="M0 0c-6-8-10-12-10-18a10 10 0 0 1 20 0C10-12 6-8 0 0zM0-22a4 4 0 1 0 0 8 4 4 0 0 0 0-8z"
      />
    </svg>
  );
}
