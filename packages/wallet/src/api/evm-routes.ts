import { defineRoute } from '@sunroom/server';
import type { Route } from '@sunroom/server';
import { hashMessage, serializeSignature } from 'viem';
import type { Hex } from 'viem';
import { z } from 'zod';
import { getAccount, keyOf, newAccount } from '../accounts.js';
import { hexHash } from '../evm/addresses.js';
import { NETWORK_NAMES } from '../evm/networks.js';
import { decodeDraft, decodeUnsigned, signTransaction } from '../evm/transaction.js';
import { decodeTypedData, typedDataSchema } from '../evm/typed-data.js';
import { signHash } from '../keys/signer.js';
import { sendFacts, transactionFacts } from '../policy/facts.js';
import type { Runtime } from '../runtime.js';
import { sendEvmTransaction } from '../sending/evm-transaction.js';
import { apiIdempotency } from '../sending/sender.js';
import { assertNotOperation, authorizeIfOperation } from '../smart/operations.js';
import { KINDS } from './account-kinds.js';
import { accountChanges, accountRoutes } from './account-routes.js';
import { defineDryRun } from './dry-runs.js';
import { signingRoute } from './signing-route.js';
import type { Signable } from './signing-route.js';
import { walletAuth } from './wallet-auth.js';

const kind = 'evm';
const transaction = z.string().describe('Unsigned RLP, in hexadecimal');
const sendBody = z.object({ transaction, network: z.enum(NETWORK_NAMES) });

export function evmRoutes(runtime: Runtime): Route[] {
  const { signer } = runtime.settings;
  const digest = (hash: Hex, facts: unknown): Signable<'evm'> => ({
    facts,
    sign: async (account) => serializeSignature(await signHash(signer, keyOf(account), hash)),
  });

  return [
    ...accountRoutes(runtime, kind, {
      body: accountChanges,
      create: (partner) => newAccount(runtime, partner, kind),
    }),
    signingRoute(runtime, {
      kind,
      operation: 'signEvmHash',
      path: 'sign',
      summary: 'Sign 32 bytes',
      event: 'wallet.hash.signed',
      body: z.object({ hash: hexHash }),
      result: 'signature',
      decode: ({ hash }): Signable<'evm'> => ({
        ...digest(hash, {}),
        authorizeInstead: (account) => authorizeIfOperation(runtime, account, hash),
      }),
    }),
    signingRoute(runtime, {
      kind,
      operation: 'signEvmMessage',
      path: 'sign/message',
      summary: 'Sign text (EIP-191)',
      event: 'wallet.message.signed',
      body: z.object({ message: z.string() }),
      result: 'signature',
      decode: ({ message }) => digest(hashMessage(message), { message }),
    }),
    signingRoute(runtime, {
      kind,
      operation: 'signEvmTypedData',
      path: 'sign/typed-data',
      summary: 'Sign typed data (EIP-712)',
      event: 'wallet.typed_data.signed',
      body: typedDataSchema,
      result: 'signature',
      async decode(body) {
        const typedData = decodeTypedData(body);
        await assertNotOperation(runtime, typedData);
        return digest(typedData.hash, typedData);
      },
    }),
    signingRoute(runtime, {
      kind,
      operation: 'signEvmTransaction',
      path: 'sign/transaction',
      summary: 'Sign a transaction without sending it',
      event: 'wallet.transaction.signed',
      body: z.object({ transaction }),
      result: 'signedTransaction',
      async decode(body): Promise<Signable<'evm'>> {
        const unsigned = decodeUnsigned(body.transaction);
        const facts = await transactionFacts(runtime, unsigned);
        return { facts, sign: (account) => signTransaction(signer, keyOf(account), unsigned) };
      },
    }),
    sendRoute(runtime),
  ];
}

function sendRoute(runtime: Runtime): Route {
  defineDryRun(runtime, {
    kind,
    operation: 'sendEvmTransaction',
    body: sendBody,
    factsOf: (body) => sendFacts(runtime, decodeDraft(body.transaction), body.network),
  });
  return defineRoute({
    ...walletAuth(runtime),
    method: 'POST',
    path: '/evm/accounts/:address/send/transaction',
    operationId: 'sendEvmTransaction',
    summary: 'Complete, sign and broadcast a transaction',
    params: KINDS.evm.params,
    body: sendBody,
    response: z.object({ transactionHash: z.string() }),
    async handler({ partner, params, body, idempotencyKey }) {
      const transactionHash = await sendEvmTransaction(runtime, {
        account: await getAccount(runtime.db, partner.identifier, kind, params),
        network: body.network,
        draft: decodeDraft(body.transaction),
        idempotency: apiIdempotency(idempotencyKey),
      });
      return { transactionHash };
    },
  });
}
