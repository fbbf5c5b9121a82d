import { stylesheet } from '@sunroom/view';
import { readFile, writeFile } from 'node:fs/promises';
import { nativeBuild, shakeableBuild } from '../../tooling/tsup.mjs';

export default shakeableBuild({
  banner: { js: "'use client';" },
  native: nativeBuild('src/native.ts', { noExternal: ['@sunroom/view'] }),
  async onSuccess() {
    await writeFile(
      'dist/styles.css',
      `${stylesheet}\n${await readFile('src/styles.css', 'utf8')}`,
    );
  },
});
