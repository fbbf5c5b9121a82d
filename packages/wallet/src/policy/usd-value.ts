import { Unevaluable } from '@sunroom/server';
import { formatUnits, getAddress } from 'viem';
import type { Address, Hex } from 'viem';
import { z } from 'zod';
import { callDecoder } from '../evm/calldata.js';
import { NETWORKS, networkOfChain } from '../evm/networks.js';
import type { NetworkName } from '../evm/networks.js';
import { TOKEN_ABIS } from '../evm/token-abis.js';
import { withTimeout } from '../timeout.js';

export interface PricedAsset {
  chainId: number;
  /** Absent for a chain that the plug-in has no name for. */
  network: NetworkName | undefined;
  /** The checksummed ERC-20 contract, or null for the chain's own coin. */
  token: Address | null;
}

export interface AssetPrice {
  /** Dollars for one whole coin or token. */
  usd: number | string;
  decimals: number;
}

/** Answers with nothing for an asset that it cannot price. */
export type PriceFunction = (
  asset: PricedAsset,
) => AssetPrice | undefined | Promise<AssetPrice | undefined>;

export interface Transfer {
  chainId: number;
  to: Address | undefined;
  value: bigint;
  data: Hex;
}

const PRICE_TIMEOUT_MS = 5_000;
const erc20Calls = TOKEN_ABIS.erc20.map(callDecoder);

const priceSchema = z.object({
  usd: z
    .union([z.string(), z.number().transform(plainDecimal)])
    .pipe(z.string().regex(/^\d+(\.\d+)?$/)),
  decimals: z.int().min(0).max(255),
});

/** A decimal number: `units / 10 ** scale`. */
interface Cents {
  units: bigint;
  scale: number;
}

/** What a transaction moves or exposes, in US cents, as an exact decimal. */
export async function usdCents(transfer: Transfer, price?: PriceFunction): Promise<string> {
  if (!price) throw new Unevaluable("the wallet plug-in has no 'price' function");
  const { chainId } = transfer;
  const network = networkOfChain(chainId);
  if (network && NETWORKS[network].isTestnet) return '0';

  const parts = await Promise.all(
    amountsOf(transfer).map(async ({ token, amount }): Promise<Cents> => {
      const { usd, decimals } = await lookUp(price, { chainId, network, token });
      const [whole = '', fraction = ''] = usd.split('.');
      return { units: amount * BigInt(whole + fraction) * 100n, scale: decimals + fraction.length };
    }),
  );
  return formatSum(parts);
}

/** Adds what `usdCents` gave, exactly. */
export function sumCents(amounts: readonly string[]): string {
  return formatSum(
    amounts.map((amount) => {
      const [whole = '', fraction = ''] = amount.split('.');
      return { units: BigInt(whole + fraction), scale: fraction.length };
    }),
  );
}

function formatSum(parts: readonly Cents[]): string {
  const scale = Math.max(0, ...parts.map((part) => part.scale));
  const units = parts.reduce((sum, p) => sum + p.units * 10n ** BigInt(scale - p.scale), 0n);
  return formatUnits(units, scale);
}

function amountsOf({ to, value, data }: Transfer): { token: Address | null; amount: bigint }[] {
  const coin = value > 0n ? [{ token: null, amount: value }] : [];
  if (data === '0x') return coin;
  const amount = erc20Calls.map((decode) => decode(data)?.at(-1)).find((last) => last != null);
  // Any other call could move any amount, and only running it would tell.
  if (!to || typeof amount !== 'bigint') {
    throw new Unevaluable('only plain transfers and ERC-20 transfers and approvals can be priced');
  }
  return [...coin, { token: getAddress(to), amount }];
}

async function lookUp(
  price: PriceFunction,
  asset: PricedAsset,
): Promise<z.infer<typeof priceSchema>> {
  let answer: unknown;
  try {
    answer = await withTimeout(price(asset), PRICE_TIMEOUT_MS, () => new Error('Timed out.'));
  } catch (cause) {
    throw new Unevaluable("the 'price' function failed or took too long", { cause });
  }
  const parsed = priceSchema.safeParse(answer);
  if (!parsed.success) throw new Unevaluable("the 'price' function gave no price for the asset");
  return parsed.data;
}

/** `String` would write a small price as 1e-7. */
function plainDecimal(number: number): string {
  return number.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
}
