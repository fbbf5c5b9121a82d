import { ApiError, defineRoute } from '@sunroom/server';
import type { Route } from '@sunroom/server';
import { z } from 'zod';
import { newAccount } from '../accounts.js';
import type { Runtime } from '../runtime.js';
import { apiIdempotency } from '../sending/sender.js';
import { transactionFacts } from '../solana/facts.js';
import { assertNotTransaction, messageFacts, signMessage } from '../solana/message.js';
import { SOLANA_NETWORK_NAMES } from '../solana/names.js';
import type { SolanaNodes } from '../solana/node.js';
import { heldSigners, sendSolanaTransaction } from '../solana/send.js';
import { addSignature, decodeTransaction, encodeTransaction } from '../solana/transaction.js';
import { accountChanges, accountRoutes } from './account-routes.js';
import { defineDryRun } from './dry-runs.js';
import { signingRoute } from './signing-route.js';
import type { Signable } from './signing-route.js';
import { walletAuth } from './wallet-auth.js';

const kind = 'solana';
const network = z.enum(SOLANA_NETWORK_NAMES);
const transaction = z.string().describe('A legacy or version 0 transaction, in base64');

const messageBody = z
  .object({ message: z.string(), encoding: z.enum(['utf8', 'base64']).default('utf8') })
  .refine(({ message, encoding }) => encoding === 'utf8' || z.base64().safeParse(message).success, {
    path: ['message'],
    error: 'must be standard base64, with padding',
  });

const sendBody = z.object({
  network,
  transaction,
  useCdpSponsor: z.literal(false, 'this gateway does not sponsor fees').optional(),
});

export function solanaRoutes(runtime: Runtime, nodes: SolanaNodes): Route[] {
  const { signer } = runtime.settings;
  defineDryRun(runtime, {
    kind,
    operation: 'sendSolTransaction',
    body: sendBody,
    factsOf: (body) => transactionFacts(decodeTransaction(body.transaction), nodes, body.network),
  });

  return [
    ...accountRoutes(runtime, kind, {
      body: accountChanges,
      create: (partner) => newAccount(runtime, partner, kind),
    }),
    signingRoute(runtime, {
      kind,
      operation: 'signSolMessage',
      path: 'sign/message',
      summary: 'Sign a message that is not a transaction',
      event: 'wallet.message.signed',
      body: messageBody,
      result: 'signature',
      decode({ message, encoding }, named): Signable<'solana'> {
        const bytes = Buffer.from(message, encoding);
        if (named) assertNotTransaction(bytes, named.address);
        return {
          facts: messageFacts(bytes),
          sign: (account) => signMessage(signer, account, bytes),
        };
      },
    }),
    signingRoute(runtime, {
      kind,
      operation: 'signSolTransaction',
      path: 'sign/transaction',
      summary: 'Sign a transaction without sending it',
      event: 'wallet.transaction.signed',
      body: z.object({
        transaction,
        network: network.optional().describe('Needed to read lookup tables'),
      }),
      result: 'signedTransaction',
      async decode(body, named): Promise<Signable<'solana'>> {
        const decoded = decodeTransaction(body.transaction);
        if (named && !Object.hasOwn(decoded.signatures, named.address)) {
          throw new ApiError('invalid_request', 'The account is not a signer of the transaction.');
        }
        // Its blockhash ties the signature to the network whose tables are read.
        if (decoded.lookups.length > 0 && body.network) {
          await nodes(body.network).assertRecent(decoded.blockhash);
        }
        return {
          facts: await transactionFacts(decoded, nodes, body.network),
          sign: async (account) => encodeTransaction(await addSignature(signer, account, decoded)),
        };
      },
    }),
    defineRoute({
      ...walletAuth(runtime),
      method: 'POST',
      path: '/solana/accounts/send/transaction',
      operationId: 'sendSolanaTransaction',
      summary: "Sign a transaction with the partner's accounts that it names, and broadcast it",
      body: sendBody,
      response: z.object({ transactionSignature: z.string() }),
      async handler({ partner, body, idempotencyKey }) {
        const decoded = decodeTransaction(body.transaction);
        const transactionSignature = await sendSolanaTransaction(runtime, nodes, {
          signers: await heldSigners(runtime, partner.identifier, decoded),
          network: body.network,
          transaction: decoded,
          idempotency: apiIdempotency(idempotencyKey),
        });
        return { transactionSignature };
      },
    }),
  ];
}
