/** CommonJS fetches nothing, and Metro refuses an import whose address is computed. */
export function importAfresh<Module>(load: () => Promise<Module>): Promise<Module> {
  return load();
}
