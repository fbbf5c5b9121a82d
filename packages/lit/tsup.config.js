import { minifyTemplates } from '../../tooling/minify-templates.mjs';
import { shakeableBuild } from '../../tooling/tsup.mjs';

export default shakeableBuild({
  otherEntries: {
    controller: 'src/controller.ts',
    drawing: 'src/drawing.ts',
    launcher: 'src/launcher.ts',
  },
  esbuildPlugins: [minifyTemplates],
});
