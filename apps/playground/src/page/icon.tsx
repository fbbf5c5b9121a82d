import type { ReactElement } from 'react';

const OUTLINES = {
  bell: 'M3 19h18M5 16a7 7 0 0 1 14 0zM12 9V6M10 6h4',
  calendar: 'M5 6h14v14H5zM5 11h14M9 3v5M15 3v5',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  closed: 'm7 7 10 10M17 7 7 17',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  cut: 'M3 12h4M17 12h4M7 8v8h2a1 1 0 0 0 1-1V9a1 1 0 0 0-1-1zM17 8v8h-2a1 1 0 0 1-1-1V9a1 1 0 0 1 1-1z',
  email: 'M3 6h18v13H3zM3 7l9 7 9-7',
  leaf: 'M5 19C4 10 9 5 20 4c0 10-4 15-12 14M4 21c2-5 5-8 10-11',
  outward: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  price:
    'M12 3v18M16.5 7.5C16 6 14.5 5.5 12 5.5S8 7 8 8.7c0 4.3 8.5 2 8.5 6.6 0 2-2 3.2-4.5 3.2s-4.2-1-4.7-2.5',
  received: 'M12 5v14M6 13l6 6 6-6',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l5 5',
  sent: 'M12 19V5M6 11l6-6 6 6',
  shield: 'M12 3 5 6v6c0 4.5 3 7.5 7 9 4-1.5 7-4.5 7-9V6zM9 12l2 2 4-4',
  sms: 'M4 5h16v12H10l-4 4v-4H4z',
};

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}
