import { randomBytes } from 'node:crypto';
import { getTransferSolInstruction } from '@solana-program/system';
import {
  findAssociatedTokenPda,
  getCreateAssociatedTokenIdempotentInstruction,
  getMintEncoder,
  getTokenDecoder,
  getTokenEncoder,
  getTransferCheckedInstruction,
  TOKEN_PROGRAM_ADDRESS,
} from '@solana-program/token';
import * as kit from '@solana/kit';
import { FailedTransactionMetadata, LiteSVM } from 'litesvm';
import { rpcError, serveRpc } from './json-rpc.js';

export const SOL = 1_000_000_000n;
export const solanaNetwork = 'solana-devnet';
export const PLACEHOLDER = 'SysvarRecentB1ockHashes11111111111111111111';

export const anyAddress = () => kit.getAddressDecoder().decode(randomBytes(32));
export const decode = (base64) => kit.getTransactionDecoder().decode(Buffer.from(base64, 'base64'));

export const paySol = (from, destination, amount) =>
  getTransferSolInstruction({ source: kit.createNoopSigner(from), destination, amount });

/** Solana's real runtime, behind the few calls of a node. Each transaction makes a new blockhash. */
export async function startSolana() {
  // The runtime knows only its newest blockhash, where a node takes the last 150.
  const svm = new LiteSVM().withBlockhashCheck(false);
  const recent = new Set([svm.latestBlockhash()]);
  const statuses = new Map();
  const inContext = (value) => ({ context: { slot: 1 }, value });
  const node = { skipsPreflight: false, confirmationStatus: 'confirmed' };

  function newBlockhash() {
    svm.expireBlockhash();
    recent.add(svm.latestBlockhash());
  }

  const { url, close } = await serveRpc({
    getGenesisHash: () => anyAddress(),
    getLatestBlockhash: () =>
      inContext({ blockhash: svm.latestBlockhash(), lastValidBlockHeight: 150 }),
    isBlockhashValid: (blockhash) => inContext(recent.has(blockhash)),
    getAccountInfo(address, { encoding }) {
      const { exists, programAddress: owner, data } = svm.getAccount(address);
      return inContext(
        exists ? { owner, data: [Buffer.from(data).toString(encoding), encoding] } : null,
      );
    },
    getSignatureStatuses: (signatures) =>
      inContext(
        signatures.map((signature) =>
          statuses.has(signature)
            ? { slot: 1, err: statuses.get(signature), confirmationStatus: node.confirmationStatus }
            : null,
        ),
      ),
    sendTransaction(encoded, { encoding }) {
      if (encoding !== 'base64') throw rpcError(-32602, 'invalid base58 encoding');
      const failure = (reason) => rpcError(-32002, `Transaction simulation failed: ${reason}`);
      const transaction = decode(encoded);
      const signature = kit.getSignatureFromTransaction(transaction);
      const message = kit.getCompiledTransactionMessageDecoder().decode(transaction.messageBytes);
      if (!recent.has(message.lifetimeToken)) throw failure('Blockhash not found');
      if (statuses.has(signature)) throw failure('This transaction has already been processed');
      const simulated = node.skipsPreflight || svm.simulateTransaction(transaction);
      if (simulated instanceof FailedTransactionMetadata) throw failure(simulated.toString());
      const failed = svm.sendTransaction(transaction) instanceof FailedTransactionMetadata;
      statuses.set(signature, failed ? { InstructionError: [0, { Custom: 1 }] } : null);
      newBlockhash();
      return signature;
    },
  });

  function setAccount(address, programAddress, data) {
    const lamports = svm.minimumBalanceForRentExemption(BigInt(data.length));
    svm.setAccount({
      address,
      programAddress,
      data,
      lamports,
      executable: false,
      space: BigInt(data.length),
    });
  }

  return Object.assign(node, {
    url,
    close,
    fund: (address, lamports = 10n * SOL) => svm.airdrop(address, lamports),
    balanceOf: (address) => svm.getBalance(address) ?? 0n,
    expireBlockhashes() {
      recent.clear();
      newBlockhash();
    },
    /** An unsigned transaction in base64. */
    build(payer, instructions, { version = 0, blockhash = svm.latestBlockhash(), tables } = {}) {
      const message = kit.pipe(
        kit.createTransactionMessage({ version }),
        (m) => kit.setTransactionMessageFeePayer(payer, m),
        (m) =>
          kit.setTransactionMessageLifetimeUsingBlockhash(
            { blockhash, lastValidBlockHeight: 0n },
            m,
          ),
        (m) => kit.appendTransactionMessageInstructions(instructions, m),
        (m) => (tables ? kit.compressTransactionMessageUsingAddressLookupTables(m, tables) : m),
      );
      return kit.getBase64EncodedWireTransaction(kit.compileTransaction(message));
    },
    /** An active table, in the form that `build` takes. */
    createLookupTable(addresses) {
      const header = Buffer.alloc(56);
      header.writeUInt32LE(1);
      header.writeBigUInt64LE(2n ** 64n - 1n, 4);
      header.writeUInt8(addresses.length, 20);
      const entries = addresses.map((address) => kit.getAddressEncoder().encode(address));
      const table = anyAddress();
      setAccount(
        table,
        'AddressLookupTab1e1111111111111111111111111',
        Buffer.concat([header, ...entries]),
      );
      return { [table]: addresses };
    },
    createToken() {
      const [mint, decimals, tokenProgram] = [anyAddress(), 6, TOKEN_PROGRAM_ADDRESS];
      const state = { mintAuthority: null, freezeAuthority: null, isInitialized: true };
      setAccount(
        mint,
        tokenProgram,
        getMintEncoder().encode({ ...state, supply: 10n ** 15n, decimals }),
      );
      const accountOf = async (owner) =>
        (await findAssociatedTokenPda({ mint, owner, tokenProgram }))[0];
      return {
        mint,
        accountOf,
        async give(owner, amount) {
          const none = {
            delegate: null,
            isNative: null,
            closeAuthority: null,
            delegatedAmount: 0n,
          };
          const data = getTokenEncoder().encode({ ...none, mint, owner, amount, state: 1 });
          setAccount(await accountOf(owner), tokenProgram, data);
        },
        async balanceOf(owner) {
          const account = svm.getAccount(await accountOf(owner));
          return account.exists ? getTokenDecoder().decode(account.data).amount : 0n;
        },
        /** The two instructions of the CDP SDK's own transfer. */
        async pay(from, owner, amount) {
          const [source, destination] = [await accountOf(from), await accountOf(owner)];
          const payer = kit.createNoopSigner(from);
          return [
            getCreateAssociatedTokenIdempotentInstruction({ payer, ata: destination, owner, mint }),
            getTransferCheckedInstruction({
              source,
              mint,
              destination,
              authority: payer,
              amount,
              decimals,
            }),
          ];
        },
      };
    },
  });
}
