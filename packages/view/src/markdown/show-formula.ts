import { importAfresh } from '../on-demand/import-afresh.js';

let loading: Promise<{ typeset: (box: HTMLElement) => void }> | undefined;

/** Fetches the formula library, the first time. Without it the source stays as typed. */
export function showFormula(box: HTMLElement): void {
  loading ??= importAfresh(() => import('./typeset.js'));
  loading.then(
    ({ typeset }) => typeset(box),
    // The next formula tries again.
    () => (loading = undefined),
  );
}
