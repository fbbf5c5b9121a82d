import {
  AccountRole,
  appendTransactionMessageInstructions,
  compileTransaction,
  createTransactionMessage,
  getBase64EncodedWireTransaction,
  pipe,
  setTransactionMessageFeePayer,
  setTransactionMessageLifetimeUsingBlockhash,
} from '@solana/kit';
import type { Address, Blockhash, Instruction } from '@solana/kit';
import { ASSOCIATED_TOKEN_PROGRAM, SYSTEM_PROGRAM, TOKEN_PROGRAM } from './programs.js';
import { PLACEHOLDER_BLOCKHASHES } from './send.js';
import { associatedTokenAccount } from './token-accounts.js';
import { decodeTransaction } from './transaction.js';
import type { SolanaTransaction } from './transaction.js';

const { READONLY, WRITABLE, WRITABLE_SIGNER } = AccountRole;

const SYSTEM_TRANSFER = [2, 0, 0, 0];
const CREATE_IDEMPOTENT = [1];
const TRANSFER_CHECKED = [12];

interface Payment {
  from: string;
  to: string;
  amount: bigint;
  /** Absent for SOL. */
  mint: string | undefined;
  decimals: number;
}

/** A transfer that leaves its blockhash to the sender. */
export function paymentTransaction(payment: Payment): SolanaTransaction {
  const lifetime = { blockhash: PLACEHOLDER_BLOCKHASHES[0] as Blockhash, lastValidBlockHeight: 0n };
  const message = pipe(
    createTransactionMessage({ version: 0 }),
    (draft) => setTransactionMessageFeePayer(payment.from as Address, draft),
    (draft) => setTransactionMessageLifetimeUsingBlockhash(lifetime, draft),
    (draft) => appendTransactionMessageInstructions(instructionsOf(payment), draft),
  );
  return decodeTransaction(getBase64EncodedWireTransaction(compileTransaction(message)));
}

function instructionsOf({ from, to, amount, mint, decimals }: Payment): Instruction[] {
  const amountBytes = Buffer.alloc(8);
  amountBytes.writeBigUInt64LE(amount);
  const payer = meta(from, WRITABLE_SIGNER);
  if (!mint) {
    return [
      instruction(
        SYSTEM_PROGRAM,
        [payer, meta(to, WRITABLE)],
        [...SYSTEM_TRANSFER, ...amountBytes],
      ),
    ];
  }
  const source = meta(associatedTokenAccount(from, mint, TOKEN_PROGRAM), WRITABLE);
  const target = meta(associatedTokenAccount(to, mint, TOKEN_PROGRAM), WRITABLE);
  const context = [to, mint, SYSTEM_PROGRAM, TOKEN_PROGRAM].map((account) =>
    meta(account, READONLY),
  );
  return [
    instruction(ASSOCIATED_TOKEN_PROGRAM, [payer, target, ...context], CREATE_IDEMPOTENT),
    instruction(
      TOKEN_PROGRAM,
      [source, meta(mint, READONLY), target, payer],
      [...TRANSFER_CHECKED, ...amountBytes, decimals],
    ),
  ];
}

type AccountMeta = { address: Address; role: AccountRole };

function meta(address: string, role: AccountRole): AccountMeta {
  return { address: address as Address, role };
}

function instruction(program: string, accounts: AccountMeta[], data: number[]): Instruction {
  return { programAddress: program as Address, accounts, data: Uint8Array.from(data) };
}
