import { fileURLToPath } from 'node:url';

const SERVER = '^packages/server/src/';
const CORE = '^packages/core/src/';

/** From the lowest up. Each imports only itself and those before it. */
const GATEWAY_LAYERS = [
  'contracts',
  'platform',
  'domain',
  'runtime',
  'features',
  'transport',
  'app',
  '(cli|demo|testing)',
];

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

// By what is allowed, so that a folder which is in no layer cannot be imported either.
const layerRules = GATEWAY_LAYERS.map((layer, index) => {
  const allowed = GATEWAY_LAYERS.slice(0, index + 1);
  return forbid(
    'gateway-layers',
    'A layer of the gateway imports only those below it. See docs/architecture.md.',
    { path: `${SERVER}${layer}/` },
    { path: SERVER, pathNot: `${SERVER}(${allowed.join('|')})/` },
  );
});

const clientRules = [
  forbid(
    'gateway-transport-is-private',
    "Only createClient knows the gateway's transport. Go through ChatTransport.",
    { path: CORE, pathNot: `${CORE}(gateway/|native/|create-client\\.ts$|index\\.ts$)` },
    { path: `${CORE}gateway/` },
  ),
  forbid(
    'transport-knows-no-chat',
    'A transport emits chat events, and knows neither the store nor the chat.',
    { path: `${CORE}gateway/` },
    { path: `${CORE}(store|chat)/` },
  ),
  forbid(
    'endpoints-stand-alone',
    "The mappings of other protocols serve the gateway too, and know none of the client's insides.",
    { path: `${CORE}endpoints/` },
    { path: `${CORE}(gateway|protocol|store|chat)/` },
  ),
  forbid(
    'store-knows-no-wire',
    'The store and the parser know only chat events.',
    { path: `${CORE}(store|artifacts)/` },
    { path: `${CORE}(protocol|chat|endpoints)/` },
  ),
];

export default {
  forbidden: [
    forbid(
      'no-circle',
      'These files import each other. Move what they share into a file of its own.',
      {},
      { circular: true },
    ),
    {
      ...forbid(
        'no-folder-circle',
        'These folders import each other. Move what they share into a lower one.',
        { path: SERVER },
        { circular: true },
      ),
      scope: 'folder',
    },
    forbid(
      'no-unresolved',
      'This import leads to no file, so the other rules cannot judge it.',
      {},
      { path: '^\\.', couldNotResolve: true },
    ),
    ...layerRules,
    ...clientRules,
  ],
  options: {
    // Counts type imports too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: fileURLToPath(new URL('tsconfig.base.json', import.meta.url)) },
    exclude: {
      path: ['(^|/)(node_modules|dist|test|\\.next|\\.turbo)(/|$)', '\\.(test|test-d|spec)\\.'],
    },
  },
};
