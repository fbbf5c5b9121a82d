import { isAddress } from '@solana/kit';
import { compileComparison, compilePattern, Unevaluable } from '@sunroom/server';
import { criterionDefiner } from '../policy/criteria.js';
import { compileMembership } from '../policy/membership.js';
import type { Runtime } from '../runtime.js';
import type { InstructionFacts, Transfer } from './facts.js';
import type { MessageFacts } from './message.js';
import { compileSolData } from './sol-data.js';
import { associatedTokenAccount } from './token-accounts.js';

const MAX_REMEMBERED_MINTS = 16;

export function defineSolanaCriteria(policies: Runtime['management']['policies']): void {
  const define = criterionDefiner(policies);

  define('solAddress', ({ operator, addresses }) => {
    const holds = compileMembership(operator, addresses);
    return ofTransfers('sol', ({ to }) => holds(to));
  });
  define('solValue', ({ operator, solValue }) => {
    const holds = compileComparison(operator, solValue);
    return ofTransfers('sol', ({ amount }) => holds(amount));
  });
  define('splAddress', ({ operator, addresses }) => {
    const isListed = compileRecipients(addresses);
    return ofTransfers('spl', (...transfer) => isListed(...transfer) === (operator === 'in'));
  });
  define('splValue', ({ operator, splValue }) => {
    const holds = compileComparison(operator, splValue);
    return ofTransfers('spl', ({ amount }) => holds(amount));
  });
  define('mintAddress', ({ operator, addresses }) => {
    const holds = compileMembership(operator, addresses);
    return ofTransfers('spl', (transfer) => holds(mintOf(transfer)));
  });
  define('programId', ({ operator, programIds }) => {
    const holds = compileMembership(operator, programIds);
    return ({ programId }: InstructionFacts) => holds(programId);
  });
  define('solNetwork', ({ operator, networks }) => {
    const holds = compileMembership(operator, networks);
    return ({ network }: InstructionFacts) => holds(network);
  });
  define('solData', compileSolData);
  define('solMessage', ({ match }) => {
    const holds = compilePattern(match);
    return ({ message }: MessageFacts) => holds(message);
  });
}

type TransferTest = (transfer: Transfer, programId: string) => boolean;

/** A criterion about one asset holds for no other instruction, whatever its operator. */
function ofTransfers(
  asset: Transfer['asset'],
  test: TransferTest,
): (facts: InstructionFacts) => boolean {
  return ({ transfer, programId }) => {
    if (transfer instanceof Error) throw transfer;
    return transfer?.asset === asset && test(transfer, programId);
  };
}

function mintOf({ mint }: Transfer): string {
  if (mint) return mint;
  throw new Unevaluable(
    "the instruction does not name its mint: use the token program's checked one",
  );
}

/** A list may name a token account, or the wallet whose associated token account it is. */
function compileRecipients(addresses: readonly string[]): TransferTest {
  const wallets = addresses.filter((address) => isAddress(address));
  const accountsByMint = new Map<string, Set<string>>();
  return (transfer, programId) => {
    if (addresses.includes(transfer.to)) return true;
    const mint = mintOf(transfer);
    const key = `${programId} ${mint}`;
    let accounts = accountsByMint.get(key);
    if (!accounts) {
      accounts = new Set(wallets.map((wallet) => associatedTokenAccount(wallet, mint, programId)));
      if (accountsByMint.size >= MAX_REMEMBERED_MINTS) accountsByMint.clear();
      accountsByMint.set(key, accounts);
    }
    return accounts.has(transfer.to);
  };
}
