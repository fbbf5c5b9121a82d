import { afterEach, beforeAll } from 'vitest';
import { startAnvil } from './anvil.js';
import { deploySimpleAccounts, startBundler, startPaymaster } from './bundler.js';
import { network, startWalletGateway } from './gateway.js';
import { startRpcProxy } from './rpc-proxy.js';
import { solanaNetwork, startSolana } from './solana.js';

/**
 * Gives a test file a gateway with all three kinds of account. One local chain stands in for every
 * EVM network, and only `base` has a paymaster. The bundler is behind a proxy that can misbehave.
 */
export function useEveryKind(more = () => []) {
  const world = {};
  beforeAll(async () => {
    const anvil = (world.anvil = await startAnvil(31337));
    const smartAccounts = await deploySimpleAccounts(anvil);
    const bundler = await startBundler(anvil, smartAccounts.entryPoint);
    world.proxy = await startRpcProxy(bundler.url);
    world.paymaster = await startPaymaster(anvil, smartAccounts.entryPoint);
    world.solana = await startSolana();
    world.token = await anvil.deployToken();
    world.splToken = world.solana.createToken();
    const usdc = (address) => ({ USDC: { address, decimals: 6 } });
    const node = {
      rpcUrl: anvil.url,
      bundlerUrl: world.proxy.url,
      tokens: usdc(world.token.address),
    };
    const solanaNode = { rpcUrl: world.solana.url, tokens: usdc(world.splToken.mint) };
    const [options, settings] = more(world);
    world.options = {
      networks: { [network]: node, base: { ...node, paymasterUrl: world.paymaster.url } },
      smartAccounts,
      solana: { networks: { [solanaNetwork]: solanaNode } },
      watcher: { pollIntervalMs: 100 },
      ...options,
    };
    world.gateway = await startWalletGateway(world.options, settings);
    return async () => {
      const { gateway, solana, paymaster, proxy } = world;
      for (const part of [gateway, solana, paymaster, proxy, bundler, anvil]) await part.close();
    };
  });
  afterEach(() => void (world.proxy.faults = {}));
  return world;
}
