import { shakeableBuild } from '../../tooling/tsup.mjs';

/** Jest cannot load msw unless it is set up for it, so only `sunroomHandlers` may ask for it. */
const mswOnDemand = {
  name: 'msw-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^msw$/ }, ({ path, namespace }) =>
      namespace === 'on-demand' ? { path, external: true } : { path, namespace: 'on-demand' },
    );
    bundler.onLoad({ filter: /./, namespace: 'on-demand' }, () => ({
      contents: `for (const name of ['http', 'HttpResponse', 'ws']) {
        Object.defineProperty(exports, name, { enumerable: true, get: () => require('msw')[name] });
      }`,
    }));
  },
};

export default shakeableBuild({
  commonJs: {
    noExternal: ['msw'],
    inject: ['src/fallbacks/globals.ts'],
    esbuildPlugins: [mswOnDemand],
  },
});
