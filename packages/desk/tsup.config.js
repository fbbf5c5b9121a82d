import { shakeableBuild } from '../../tooling/tsup.mjs';

export default shakeableBuild();
