import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { CdpClient } from '@coinbase/cdp-sdk';
import { generateWalletJwt } from '@coinbase/cdp-sdk/auth';
import { sql } from '@sunroom/server';
import { serializeTransaction } from 'viem';
import { startTestGateway } from '../../../server/test/support/gateway.js';
import {
  backEnd,
  createApiKey,
  managedPartner,
  startReceiver,
} from '../../../server/test/support/management.js';
import { wallet } from '../../src/index.js';

export const network = 'base-sepolia';
export const newMasterKey = () => randomBytes(32).toString('base64');

export function createWalletSecret() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return {
    walletSecret: privateKey.export({ type: 'pkcs8', format: 'der' }).toString('base64'),
    walletPublicKeyPem: publicKey.export({ type: 'spki', format: 'pem' }),
  };
}

const { walletSecret, walletPublicKeyPem } = createWalletSecret();
const keys = new Map(Array.from({ length: 50 }, (_, n) => [`partner-${n}`, createApiKey()]));
export const partnerNames = [...keys.keys()];

export function walletPartner(identifier, key, settings = {}) {
  return managedPartner(identifier, key, { walletPublicKeyPem, ...settings });
}

/** A gateway with the plug-in, and a partner for each test. `storage` joins another's database. */
export async function startWalletGateway(options = {}, { partners = [], ...settings } = {}) {
  const allOptions = {
    ...(!options.signer && { masterKey: newMasterKey() }),
    watcher: { pollIntervalMs: 40 },
    ...options,
  };
  const logs = [];
  const gateway = await startTestGateway({
    webhooks: { allowPrivateTargets: true, firstRetryMs: 20 },
    logLevel: 'debug',
    logStream: { write: (line) => void logs.push(line) },
    ...settings,
    partners: [...partners, ...[...keys].map(([name, key]) => walletPartner(name, key))],
    plugins: [wallet(allOptions)],
  });
  const unused = [...partnerNames];
  const rows = async (query) => (await query.execute(gateway.context.db)).rows;
  const partner = (name, key = keys.get(name)) => walletBackEnd(gateway.url, name, key, rows);
  return {
    ...gateway,
    logs,
    rows,
    partner,
    nextPartner: () => partner(unused.pop()),
    /** Another node on this database, which after `stop()` is a restart. */
    startPeer: (changes = {}) =>
      startWalletGateway(
        { ...allOptions, ...changes },
        { partners, ...settings, ...gateway.storage },
      ),
  };
}

function walletBackEnd(url, identifier, key, rows) {
  const partner = backEnd(url, identifier, key);
  const walletToken = (method, path, requestData, secret = walletSecret) =>
    generateWalletJwt({
      walletSecret: secret,
      requestMethod: method,
      requestHost: new URL(url).host,
      requestPath: `/platform/v2${path}`,
      requestData,
    });

  /** As the SDK would send it. The SDK itself serves one gateway and key at a time. */
  async function signed(method, path, body, headers = {}) {
    const token = await walletToken(method, path, body);
    return partner.call(method, path, { body, headers: { 'x-wallet-auth': token, ...headers } });
  }

  return {
    ...partner,
    walletToken,
    signed,
    sdk: (gatewayUrl = url) =>
      new CdpClient({
        apiKeyId: key.keyId,
        apiKeySecret: key.keySecret,
        walletSecret,
        basePath: `${gatewayUrl}/platform`,
      }),
    createAccount: async (body = {}) => (await signed('POST', '/evm/accounts', body)).body.address,
    send: (address, fields, idempotencyKey) =>
      signed(
        'POST',
        `/evm/accounts/${address}/send/transaction`,
        { network, transaction: unsigned(fields) },
        idempotencyKey && { 'x-idempotency-key': idempotencyKey },
      ),
    /** Gives a function that lists what the receiver has had, in the order that it happened. */
    async subscribe(eventTypes, labels) {
      const receiver = await startReceiver();
      const body = { eventTypes, labels, isEnabled: true, target: { url: receiver.url } };
      const created = await partner.call('POST', '/data/webhooks/subscriptions', { body });
      if (created.status !== 201) throw new Error(created.body.errorMessage);
      return async (query = rows) => {
        const logged = await query(sql`select event_id from webhook_deliveries
          where subscription_id = ${created.body.subscriptionId} order by seq`);
        return logged.map(({ event_id }) => {
          const request = receiver.requests.find((r) => r.headers['x-event-id'] === event_id);
          if (!request) return { type: 'on its way', body: {} };
          return {
            id: event_id,
            type: request.headers['x-event-type'],
            body: JSON.parse(request.body),
          };
        });
      };
    },
  };
}

/** Saves the rules through the CDP SDK, as the project's policy. */
export const setRules = (cdp, ...rules) =>
  cdp.policies.createPolicy({ policy: { scope: 'project', rules } });

export const rule = (action, operation, ...criteria) => ({ action, operation, criteria });

/** 'accepted', or the type of the API's error. */
export const outcome = (request) =>
  request.then(
    () => 'accepted',
    (error) => error.errorType ?? Promise.reject(error),
  );

export const unsigned = (fields) =>
  serializeTransaction({ type: 'eip1559', chainId: 1, ...fields });
