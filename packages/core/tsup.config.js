import { starExports } from '../../tooling/star-exports.mjs';
import { join, resolve } from 'node:path';
import { nativeBuild, shakeableBuild } from '../../tooling/tsup.mjs';

const NATIVE = resolve('src/native');

const nativeModules = {
  name: 'native-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^ws$/ }, () => ({ path: join(NATIVE, 'ws.ts') }));
    bundler.onResolve({ filter: /^\.[./]*\/ids\.js$/ }, ({ resolveDir }) =>
      resolveDir === NATIVE ? undefined : { path: join(NATIVE, 'ids.ts') },
    );
  },
};

export default shakeableBuild({
  esbuildPlugins: [starExports],
  native: nativeBuild('src/native/index.ts', {
    platform: 'browser',
    noExternal: [/./],
    inject: [join(NATIVE, 'globals.ts')],
    esbuildPlugins: [nativeModules],
  }),
});
