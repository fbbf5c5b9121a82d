export default {
  globs: ['src/elements/*.ts', 'src/launcher/element.ts'],
  exclude: ['**/*.test.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
};
