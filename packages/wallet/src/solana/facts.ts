import { RequestParts, Unevaluable } from '@sunroom/server';
import type { RequestPart } from '@sunroom/server';
import { isInstance, readArgument } from './instruction-data.js';
import type { SolanaNetworkName } from './names.js';
import type { SolanaNodes } from './node.js';
import {
  ASSOCIATED_TOKEN_PROGRAM,
  COMPUTE_BUDGET_PROGRAM,
  KNOWN_IDLS,
  MEMO_PROGRAM,
  SYSTEM_PROGRAM,
  TOKEN_2022_PROGRAM,
  TOKEN_PROGRAM,
} from './programs.js';
import type { Idl } from './programs.js';
import { malformed } from './transaction.js';
import type { SolanaTransaction } from './transaction.js';

export interface Transfer {
  asset: 'sol' | 'spl';
  /** For tokens, a token account or a delegate. */
  to: string;
  amount: bigint;
  /** Where the amount stands in the instruction's data. */
  amountOffset: number;
  /** Only the checked token instructions name it. */
  mint: string | undefined;
}

/** What the criteria look at, for one instruction. */
export interface InstructionFacts {
  network: SolanaNetworkName | undefined;
  programId: string;
  accounts: string[];
  data: Buffer;
  /** Absent if it moves nothing, and an error if it might move anything. */
  transfer: Transfer | Unevaluable | undefined;
}

interface KnownProgram {
  idl: Idl;
  asset: Transfer['asset'];
  /** The positions of the recipient and the mint among the accounts. */
  transfers: Record<string, { to: number; mint?: number }>;
  /** These move no funds, and give away no control. */
  harmless: RegExp;
}

const TOKENS: KnownProgram = {
  idl: KNOWN_IDLS.TokenProgram,
  asset: 'spl',
  transfers: {
    transfer: { to: 1 },
    approve: { to: 1 },
    transfer_checked: { to: 2, mint: 1 },
    approve_checked: { to: 2, mint: 1 },
  },
  harmless: /^(initialize_.*|revoke|sync_native)$/,
};

const KNOWN_PROGRAMS: Record<string, KnownProgram> = {
  [SYSTEM_PROGRAM]: {
    idl: KNOWN_IDLS.SystemProgram,
    asset: 'sol',
    transfers: {
      transfer: { to: 1 },
      transfer_with_seed: { to: 2 },
      create_account: { to: 1 },
      create_account_with_seed: { to: 1 },
      withdraw_nonce_account: { to: 1 },
    },
    harmless: /^(advance|initialize|upgrade)_nonce_account$/,
  },
  [TOKEN_PROGRAM]: TOKENS,
  [TOKEN_2022_PROGRAM]: TOKENS,
};

const AUXILIARY_PROGRAMS = [COMPUTE_BUDGET_PROGRAM, MEMO_PROGRAM];
const MAX_AMOUNT = 2n ** 64n - 1n;

/** Each instruction as it is, and each transfer again with the total of its asset. */
export async function transactionFacts(
  transaction: SolanaTransaction,
  nodes: SolanaNodes,
  network: SolanaNetworkName | undefined,
): Promise<RequestParts> {
  const addresses = [...transaction.staticAccounts, ...(await lookUp(transaction, nodes, network))];
  const each = transaction.instructions.map(({ programIndex, accountIndexes, data }) => {
    const programId = addresses[programIndex] ?? '';
    const accounts = accountIndexes.map((index) => addresses[index] ?? '');
    // The associated token program reads no data as its first instruction.
    const isImplied = programId === ASSOCIATED_TOKEN_PROGRAM && data.length === 0;
    const facts = { network, programId, accounts, data: isImplied ? Buffer.of(0) : data };
    return { ...facts, transfer: transferOf(facts, transaction) };
  });

  const transfers = each.map(({ transfer }) => (transfer instanceof Error ? undefined : transfer));
  const own = each.map((facts, index): RequestPart => {
    const isAuxiliary =
      AUXILIARY_PROGRAMS.includes(facts.programId) ||
      (createsTokenAccount(facts) &&
        transfers.some(
          (transfer) => transfer?.asset === 'spl' && transfer.to === facts.accounts[1],
        ));
    return { name: `instructions[${index}]`, facts, isAuxiliary };
  });
  const totals = each.flatMap((facts, index) => {
    const transfer = transfers[index];
    const total = transfer && withTotal(facts, transfer, transfers);
    const name = `the total of the transfers, as if instructions[${index}] moved it`;
    return total ? [{ name, facts: total }] : [];
  });
  return new RequestParts([...own, ...totals]);
}

/** The accounts that the lookup tables add: all the writable ones, and then the rest. */
async function lookUp(
  { lookups }: SolanaTransaction,
  nodes: SolanaNodes,
  network: SolanaNetworkName | undefined,
): Promise<string[]> {
  if (lookups.length === 0) return [];
  if (!network) throw malformed('It uses a lookup table, which can be read only with a network.');
  const tables = await Promise.all(
    lookups.map(({ lookupTableAddress }) => nodes(network).lookupTable(lookupTableAddress)),
  );
  return (['writableIndexes', 'readonlyIndexes'] as const).flatMap((indexes) =>
    lookups.flatMap((lookup, table) =>
      lookup[indexes].map((index) => {
        const address = tables[table]?.[index];
        if (address) return address;
        throw malformed(
          `${network} has no entry ${index} in lookup table ${lookup.lookupTableAddress}.`,
        );
      }),
    ),
  );
}

type Instruction = Pick<InstructionFacts, 'programId' | 'accounts' | 'data'>;

function transferOf(
  instruction: Instruction,
  { signatures }: SolanaTransaction,
): InstructionFacts['transfer'] {
  const { programId, accounts, data } = instruction;
  if (AUXILIARY_PROGRAMS.includes(programId) || createsTokenAccount(instruction)) return undefined;

  const program = KNOWN_PROGRAMS[programId];
  const layout = program?.idl.instructions.find((candidate) => isInstance(candidate, data));
  const positions = layout && program?.transfers[layout.name];
  if (program && layout && positions) {
    const to = accounts[positions.to];
    const mint = positions.mint === undefined ? undefined : accounts[positions.mint];
    if (!to) return new Unevaluable(`${layout.name} lacks an account`);
    try {
      const amount = readArgument(layout, data, program.asset === 'sol' ? 'lamports' : 'amount');
      return {
        asset: program.asset,
        to,
        mint,
        amount: BigInt(amount.value),
        amountOffset: amount.offset,
      };
    } catch (error) {
      if (error instanceof Unevaluable) return error;
      throw error;
    }
  }
  if (layout && program?.harmless.test(layout.name)) return undefined;
  // A program has a signer's authority only if it is handed that account.
  if (!accounts.some((account) => Object.hasOwn(signatures, account))) return undefined;
  return new Unevaluable("the instruction is no plain transfer, and may move a signer's funds");
}

function createsTokenAccount({ programId, data }: Instruction): boolean {
  return programId === ASSOCIATED_TOKEN_PROGRAM && (data[0] === 0 || data[0] === 1);
}

/** Nothing if it is the only one. A transfer that names no mint could be of any. */
function withTotal(
  facts: InstructionFacts,
  own: Transfer,
  all: readonly (Transfer | undefined)[],
): InstructionFacts | undefined {
  const sum = all
    .filter((other) => other?.asset === own.asset)
    .filter((other) => !own.mint || !other?.mint || other.mint === own.mint)
    .reduce((total, other) => total + (other?.amount ?? 0n), 0n);
  if (sum === own.amount) return undefined;
  const data = Buffer.from(facts.data);
  data.writeBigUInt64LE(sum < MAX_AMOUNT ? sum : MAX_AMOUNT, own.amountOffset);
  return { ...facts, data, transfer: { ...own, amount: sum } };
}
