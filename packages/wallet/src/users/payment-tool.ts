import { ApiError, defineTool, ToolError } from '@sunroom/server';
import type { Tool } from '@sunroom/server';
import { parseUnits } from 'viem';
import { z } from 'zod';
import type { Runtime } from '../runtime.js';
import { OutcomeUnknown } from '../sending/recovery.js';
import type { PaymentNetwork, Transfer } from './payment-networks.js';

interface Payment {
  to: string;
  amount: string;
  asset: string;
  network: string;
  fromSmartAccount?: boolean | undefined;
}

export function paymentTool(runtime: Runtime, networks: PaymentNetwork[]): Tool<Payment> {
  const direct = networks.filter(({ isSmart }) => !isSmart);
  const offer = direct.map(({ name, assets }) => `${name}: ${[...assets.keys()].join(', ')}`);

  // The approval that the user sees states the whole payment, so the terms have no defaults.
  const terms = z.strictObject({
    to: z.string().describe("The recipient's address on that network."),
    amount: z
      .string()
      .regex(/^\d{1,40}(\.\d{1,40})?$/, 'must be a decimal number such as 12.50')
      .describe('In whole units of the asset, such as "12.50".'),
    asset: z.string().describe(`The symbol of what to pay with (${offer.join('; ')}).`),
    network: z.enum(direct.map(({ name }) => name)),
  });
  const fromSmartAccount = z
    .boolean()
    .optional()
    .describe("True to pay from the user's smart account, and not their plain one.");
  const fields: z.ZodType<Payment> =
    direct.length < networks.length ? terms.extend({ fromSmartAccount }) : terms;
  const inputSchema = fields.check(({ value, issues }) => {
    const read = issues.length === 0 && readPayment(networks, value);
    if (typeof read === 'string') issues.push({ code: 'custom', message: read, input: value });
  });

  return defineTool({
    description:
      "Sends a payment from the signed-in user's wallet, once they approve it. It cannot be undone. " +
      'A payment with the status unconfirmed may still arrive: do not send it again.',
    inputSchema,
    requiresAuth: true,
    requiresApproval: true,
    async execute(payment, turn) {
      const read = readPayment(networks, payment);
      if (typeof read === 'string') throw new ToolError('invalid_arguments', read);
      if (!turn.user) throw new ToolError('auth_required', 'Only a signed-in user has a wallet.');

      const { network, transfer } = read;
      const user = { partner: turn.partner, userId: turn.user.id };
      const { from, send } = await network.prepare(user, transfer);
      const { hash, status } = await outcomeOf(send({ key: `tool ${turn.idempotencyKey}` }));
      const receipt = {
        status,
        amount: payment.amount,
        asset: payment.asset,
        network: network.name,
        from,
        to: transfer.to,
        [network.hashField]: hash,
      };
      const card = await turn.saveArtifact('payment', receipt).catch((err: unknown) => {
        // The money has gone, so the call must not fail.
        runtime.log.error({ err }, "Could not save a payment's card");
        return '';
      });
      return { ...receipt, card };
    },
  });
}

/** What to transfer, or what is wrong with the payment. */
function readPayment(
  networks: PaymentNetwork[],
  payment: Payment,
): { network: PaymentNetwork; transfer: Transfer } | string {
  const network = networks.find(
    ({ name, isSmart }) => name === payment.network && !isSmart === !payment.fromSmartAccount,
  );
  if (!network) return `a smart account cannot pay on ${payment.network}`;
  const recipient = network.readRecipient(payment.to);
  if ('problem' in recipient) return recipient.problem;
  const { assets, name, maxAmount } = network;
  if ([...assets.values()].some(({ address }) => address === recipient.to)) {
    return "to is a token's own contract, where the payment would be lost";
  }

  const asset = assets.get(payment.asset);
  if (!asset) return `asset must be one of ${[...assets.keys()].join(', ')} on ${name}`;
  // parseUnits would round, and so pay another amount than the one approved.
  const places = payment.amount.split('.')[1]?.replace(/0+$/, '').length ?? 0;
  if (places > asset.decimals) return `amount must have at most ${asset.decimals} decimal places`;
  const amount = parseUnits(payment.amount, asset.decimals);
  if (amount === 0n || amount > maxAmount) {
    return 'amount must be above zero, and not absurdly large';
  }
  return { network, transfer: { to: recipient.to, amount, asset } };
}

async function outcomeOf(
  sending: Promise<string>,
): Promise<{ hash: string; status: 'sent' | 'unconfirmed' }> {
  try {
    return { hash: await sending, status: 'sent' };
  } catch (error) {
    // As a failure, this would invite the model or the user to pay again.
    if (error instanceof OutcomeUnknown) {
      return { hash: error.hash, status: 'unconfirmed' };
    }
    if (!(error instanceof ApiError)) throw error;
    const code = error.errorType === 'policy_violation' ? 'policy_violation' : 'tool_failed';
    throw new ToolError(code, `Nothing was paid. ${error.message}`, { cause: error });
  }
}
