import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { APP } from './run.ts';

const require = createRequire(import.meta.url);
const Metro = require('metro');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

/** Each package that the app reaches, after the one that leads to it. */
const PACKAGES = [
  ['@babel/runtime'],
  ['@sunroom/core'],
  ['@sunroom/react'],
  ['abort-controller', 'event-target-shim'],
  ['metro-runtime'],
  ['react'],
  ['react-native', '@react-native/js-polyfills'],
  ['react-native', 'invariant'],
  ['react-native', 'whatwg-fetch'],
  ['react-test-renderer', 'scheduler'],
];

/** Metro reads every file that it may need, and the whole workspace would take minutes. */
function foldersOf([name, dependency]) {
  const folder = realpathSync(join(APP, 'node_modules', name));
  if (!dependency) return [folder];
  return [dirname(folder), realpathSync(join(dirname(folder), dependency))];
}

/** The release bundle of native/, made with React Native's own settings and Babel preset. */
export async function bundleApp() {
  const config = mergeConfig(getDefaultConfig(APP), {
    watchFolders: [APP, ...PACKAGES.flatMap(foldersOf)],
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: { useWatchman: false, nodeModulesPaths: [join(APP, 'node_modules')] },
    serializer: { getModulesRunBeforeMainModule: () => [] },
  });
  const options = {
    entry: 'native/index.jsx',
    platform: 'ios',
    dev: false,
    minify: false,
    unstable_transformProfile: 'hermes-stable',
  };
  return (await Metro.runBuild(config, options)).code;
}
