import { sharedModuleTests } from '../../tooling/vitest.mjs';

export default sharedModuleTests({
  globalSetup: 'test/support/global-setup.ts',
  mocking: ['test/files/on-demand.test.ts', 'test/operations/embedded.test.ts'],
});
