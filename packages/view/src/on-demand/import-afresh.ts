const FAILED_ADDRESS = /dynamically imported module: (https?:\S+)/;

/**
 * Runs an `import()` so that it can be tried again. A browser remembers a failed import by its
 * address, which only the error tells, so the file is then asked for under a new one.
 */
export async function importAfresh<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    const address = FAILED_ADDRESS.exec(String(error))?.[1];
    if (!address) throw error;
    const url = new URL(address);
    url.searchParams.set('retry', `${Date.now()}`);
    return import(/* webpackIgnore: true */ /* @vite-ignore */ url.href) as Promise<Module>;
  }
}
