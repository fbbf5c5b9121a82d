import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** `useLayoutEffect`, without React 18's warning on a server. React Native has a `window` too. */
export const useBeforePaint = typeof window === 'undefined' ? useEffect : useLayoutEffect;

/** The value of the last committed render, up to date before any child's effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
