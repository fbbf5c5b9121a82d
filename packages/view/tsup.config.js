import { starExports } from '../../tooling/star-exports.mjs';
import { minifyTemplates } from '../../tooling/minify-templates.mjs';
import { shakeableBuild } from '../../tooling/tsup.mjs';

export default shakeableBuild({
  commonJs: { entry: { index: 'src/eager.ts' } },
  esbuildPlugins: [starExports, minifyTemplates],
});
