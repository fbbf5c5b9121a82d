import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';

const NAMED_EXPORT = /^export \{[^}]*\} from '[^']+';$/gm;

/**
 * An esbuild plug-in that leaves only `export *` in each `index.js`, with a small file for each list
 * of names. Once an app uses one name of a file of named re-exports, esbuild puts all that the file
 * leads to in the app's first load, even what the app needs only later.
 */
export const starExports = {
  name: 'star-exports',
  setup(build) {
    if (build.initialOptions.format !== 'esm') return;
    build.onLoad({ filter: /[\\/]index\.ts$/ }, async ({ path }) => {
      const folder = join('dist', relative('src', dirname(path)));
      await mkdir(folder, { recursive: true });
      let contents = await readFile(path, 'utf8');
      for (const [index, statement] of (contents.match(NAMED_EXPORT) ?? []).entries()) {
        const name = `names-${index}.js`;
        const { code } = await build.esbuild.transform(statement, { loader: 'ts' });
        await writeFile(join(folder, name), code);
        contents = contents.replace(statement, `export * from './${name}';`);
      }
      return { contents, loader: 'ts' };
    });
  },
};
