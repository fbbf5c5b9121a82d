import { sharedModuleTests } from '../../tooling/vitest.mjs';

export default sharedModuleTests();
