// How the chat is dressed, for the page and for the snippet that reproduces it.
import { useLayoutEffect } from 'react';
import type { Choices } from './choices.js';

export const CLINIC_NAME = 'Alder Health';

const FONTS = {
  sans: 'Inter, system-ui, sans-serif',
  serif: 'Charter, Georgia, serif',
  mono: 'ui-monospace, monospace',
};

export function colorScheme({ scheme }: Choices): string {
  return scheme === 'auto' ? 'light dark' : scheme;
}

export function useColorScheme(choices: Choices): void {
  const scheme = colorScheme(choices);
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = scheme;
  }, [scheme]);
}

export function themeProperties({ color, radius, font, display }: Choices): Record<string, string> {
  return {
    '--sunroom-primary': color,
    '--sunroom-secondary': color,
    '--sunroom-accent': color,
    '--sunroom-panel-background': 'light-dark(#fff, #1c1d22)',
    '--sunroom-radius': `${radius}px`,
    '--sunroom-font-family': FONTS[font],
    ...(display !== 'launcher' && { '--sunroom-width': '760px', '--sunroom-height': '720px' }),
  };
}
