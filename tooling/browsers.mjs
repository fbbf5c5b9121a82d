/** The oldest browsers that the packages support. docs/runtimes.md states the same. */
export const OLDEST_BROWSERS = { chrome: '109', firefox: '121', safari: '15.4' };

/** The same for esbuild, which rewrites newer syntax or refuses it. */
export const BROWSER_TARGETS = Object.entries(OLDEST_BROWSERS).map((browser) => browser.join(''));
