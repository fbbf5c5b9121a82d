/* global scriptUrl */
// The module loader of the script-tag builds, whose text is put into them. `scriptUrl` is the
// script's address. Without one it runs as a module, whose relative addresses start from its own.
const failures = {};

/** Browsers remember a failed import by its address, so each try has one of its own. */
export async function importFile(name) {
  const file = failures[name] ? `${name}?retry=${failures[name]}` : name;
  try {
    return await import(scriptUrl ? new URL(file, scriptUrl).href : file);
  } catch (cause) {
    failures[name] = (failures[name] ?? 0) + 1;
    throw new Error(`Could not fetch ${name}.`, { cause });
  }
}

/** Runs the first chunk, and gives its exports. A chunk is `[what it needs, its CommonJS code]`. */
export function runChunks(firstName, first) {
  const chunks = { [firstName]: first };
  const exportsByName = {};

  function require(name) {
    if (!exportsByName[name]) chunks[name][1]((exportsByName[name] = {}), require, load);
    return exportsByName[name];
  }

  async function fetchChunk(name) {
    chunks[name] ??= (await importFile(name)).default;
    await Promise.all(chunks[name][0].map(fetchChunk));
  }

  function load(name) {
    return fetchChunk(name).then(() => require(name));
  }

  return require(firstName);
}
