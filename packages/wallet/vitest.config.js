import { sharedModuleTests } from '../../tooling/vitest.mjs';

export default sharedModuleTests({
  globalSetup: '../server/test/support/global-setup.ts',
  // Without these, the CDP SDK reports to Coinbase.
  env: { DISABLE_CDP_ERROR_REPORTING: 'true', DISABLE_CDP_USAGE_TRACKING: 'true' },
});
