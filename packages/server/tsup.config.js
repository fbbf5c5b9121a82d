import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { packageBuild } from '../../tooling/tsup.mjs';

const build = packageBuild({ shims: true });
/** The gateway serves these files, but does not import the packages that build them. */
const scripts = { lit: '/sunroom.js', desk: '/sunroom-desk.js' };

export default {
  ...build,
  // One build with the library, so that the command line and plug-ins share its classes.
  entry: { ...build.entry, bin: 'src/bin.ts' },
  async onSuccess() {
    rmSync('dist/bin.cjs');
    execFileSync(process.execPath, ['scripts/blank-database.mjs', 'dist/blank-database.tar.gz']);
    for (const [name, script] of Object.entries(scripts)) {
      const folder = `node_modules/@sunroom/${name}/dist/browser`;
      if (existsSync(folder)) cpSync(folder, 'dist/browser', { recursive: true });
      else console.warn(`@sunroom/${name} is not built, so this build cannot serve ${script}.`);
    }
  },
};
