import { packageBuild } from '../../tooling/tsup.mjs';

// So that in CommonJS too, Solana is a file of its own, which loads only when it is configured.
export default packageBuild({ splitting: true });
