import { randomUUID } from 'node:crypto';
import { request as httpRequest } from 'node:http';
import { readSecret } from '../../../../admin/src/keys.js';
import { CompactSign } from 'jose';
import { acme } from '../../support/gateway.js';
import { accountPolicy, createApiKey, toolRule } from '../../support/management.js';
import { connect } from '../../support/peer.js';
import { damage, replaceAt } from './damage.js';

const API = '/platform/v2';
const PAGE = 'http://localhost:5173';

/** Every route that the gateway has: the app's own list, and the management API's document. */
export async function listRoutes({ url, routes }) {
  const { paths } = await (await fetch(`${url}${API}/openapi.json`)).json();
  const managed = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { operationId, parameters }]) => ({
      name: operationId,
      method: method.toUpperCase(),
      path: API + path.replace(/{(\w+)}/g, ':$1'),
      queryNames: parameters.filter((each) => each.in === 'query').map(({ name }) => name),
    })),
  );
  // Middleware is listed too, as a route for every method.
  const own = routes.map(({ method, path }) => {
    const concrete = method === 'ALL' ? 'POST' : method;
    const pattern = path.replace(/{.*}/, '').replace('*', ':rest');
    return { name: `${concrete} ${pattern}`, method: concrete, path: pattern, queryNames: [] };
  });
  return [...new Map([...own, ...managed].map((route) => [route.name, route])).values()];
}

/**
 * A good request for each route, as plain data in which any place can be damaged. A route that is
 * not named here gets the parts of all the others.
 */
export async function goodRequests({ url, partner, staffToken }) {
  const { admin } = partner;
  const subject = randomUUID();
  const userId = await partner.createUser(subject);
  const argument = (fields) => ({ type: 'toolArgument', path: 'a.b', ...fields });
  const policy = {
    description: 'A policy',
    ...accountPolicy(
      toolRule('ask', ['book'], argument({ operator: '<', value: 5 }), argument({ match: '^a' })),
      toolRule('accept', ['search'], argument({ operator: 'in', values: ['a', 1] })),
      {
        action: 'reject',
        operation: 'signEvmTransaction',
        criteria: [{ type: 'ethValue', operator: '>', ethValue: '1000' }],
      },
    ),
  };
  // Switched off, so that nothing is ever sent to an address that has been damaged.
  const subscription = {
    isEnabled: false,
    eventTypes: ['user.created'],
    target: { url: `${url}/healthz`, headers: { 'x-a': 'b' } },
    description: 'A subscription',
    labels: { a: 'b' },
    metadata: { a: 'b' },
  };
  const { id } = await admin.policies.create(policy);
  const { subscriptionId } = await admin.webhooks.create(subscription);
  const { publicKeyPem } = createApiKey().setting;
  const call = { tool: 'book', arguments: { a: { b: 1 } }, authMethod: 'anonymous', userId };
  const staff = { id: 's', name: 'Nia' };
  const content = {
    text: 'Ready',
    author: { name: 'Clinic' },
    cards: [{ itemType: 'a', content: { b: 1 } }],
    files: [{ filename: 'a.txt', content: 'YQ==' }],
  };
  const posted = await admin.postMessage({ userId, ...content });
  const session = async () => (await connect({ url })).resume.token;
  async function httpSocket() {
    const opening = { method: 'POST', headers: { origin: PAGE } };
    const events = await (await fetch(`${url}/sdk/socket`, opening)).text();
    return { 'x-sunroom-socket': /data: (.*)/.exec(events)[1], 'x-sunroom-offset': '0' };
  }

  const { conversationId, messageId } = posted;
  const staffBodies = {
    session: {},
    watch: { conversationId, waitMs: 0 },
    list: { having: 'people' },
    conversation: { conversationId },
    messages: { conversationId, before: messageId },
    file: { conversationId, messageId, place: 0 },
    take: { conversationId, stepIn: true, takeOver: true },
    reply: { conversationId, text: 'Hello', key: 'reply' },
    note: { conversationId, text: 'A note', key: 'note' },
    typing: { conversationId, isTyping: true },
    'pass-on': { conversationId, queue: 'nurses', reason: 'Pain' },
    'hand-back': { conversationId },
  };
  const staffRequest = (json) => ({ json, headers: { authorization: `Bearer ${staffToken}` } });

  const own = {
    'GET /sdk/config': {
      headers: { 'x-sunny-partner-identifier': 'acme', 'x-sunny-api-key': acme.publicKey },
    },
    'POST /oauth/token': {
      form: {
        grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
        subject_token: await partner.idToken(subject),
        subject_token_type: 'urn:acme:id-token',
        capabilities: 'signin',
      },
    },
    'POST /sdk/signout': { form: { resume_token: await session(), next_resume_token: 'next' } },
    'POST /sdk/files': {
      headers: {
        'content-type': 'application/octet-stream',
        'x-sunroom-session': await session(),
        'x-sunroom-file-id': '$',
        'x-sunroom-file-size': '4096',
        'x-sunroom-file-offset': '0',
      },
      body: 'x'.repeat(2048),
    },
    'POST /sdk/socket/send': {
      headers: { ...(await httpSocket()), 'content-type': 'application/octet-stream' },
      body: '{"type":"ping"}\n',
    },
    'POST /sdk/socket/receive': { headers: { ...(await httpSocket()), 'x-sunroom-hold': '0' } },
    'GET /:name': { headers: { 'accept-encoding': 'gzip;q=1', 'if-none-match': 'W/"a"' } },
  };
  const bodies = {
    createPolicy: policy,
    updatePolicy: policy,
    evaluatePolicies: { operation: 'callTool', input: call, draft: policy },
    createWebhookSubscription: subscription,
    updateWebhookSubscription: subscription,
    postMessage: { subject, title: 'Labs', idempotencyKey: '$', ...content },
    takeConversation: { staff, stepIn: true, takeOver: true },
    handOffConversation: { queue: 'nurses', reason: 'Pain', staff },
    handBackConversation: { staffId: staff.id },
    showTyping: { staffId: staff.id, isTyping: true },
    addNote: { text: 'A note', staff, idempotencyKey: '$' },
    setUserPolicy: { accountPolicy: null },
    createApiKey: { publicKeyPem, scopes: ['users'], description: 'A key' },
  };
  const known = {
    ...posted,
    place: '0',
    partner: acme.identifier,
    id,
    subscriptionId,
    userId,
    eventId: randomUUID(),
    name: 'sunroom.js',
  };
  const headersOfAll = Object.assign({}, ...Object.values(own).map(({ headers }) => headers));

  return ({ name, method, path, queryNames }) => {
    const isManaged = path.startsWith(API);
    const fallback = { headers: headersOfAll, ...(method !== 'GET' && { json: { a: [1] } }) };
    const staffBody = staffBodies[/^\/sdk\/staff\/:partner\/(.*)/.exec(path)?.[1]];
    const unmanaged = staffBody ? staffRequest(staffBody) : (own[name] ?? fallback);
    const parts = isManaged ? bodies[name] && { json: bodies[name] } : unmanaged;
    const params = [...path.matchAll(/:(\w+)/g)].map(([, key]) => [key, known[key] ?? 'a']);
    return {
      method,
      path,
      ...parts,
      params: Object.fromEntries(params),
      // Null is left out, so a filter is sent only where it has been damaged.
      query: Object.fromEntries([...queryNames, 'other'].map((key) => [key, null])),
      headers: {
        host: new URL(url).host,
        origin: PAGE,
        'content-type': null,
        'x-forwarded-for': null,
        'x-forwarded-proto': null,
        'x-idempotency-key': '$',
        authorization: null,
        ...parts?.headers,
      },
      ...(isManaged && { token: tokenParts(partner.key.keyId) }),
    };
  };
}

function tokenParts(keyId) {
  const now = Math.floor(Date.now() / 1000);
  return {
    header: { kid: keyId, nonce: '$' },
    claims: { sub: keyId, iss: 'cdp', uris: ['<uri>'], nbf: now, exp: now + 3000 },
  };
}

/** The request with the JSON text `json` at `path`. Outside a JSON body, a string goes as itself. */
export function damageRequest(request, [part, ...path], json) {
  if (part === 'json') {
    return { ...request, body: path.length > 0 ? damage(request.json, path, json) : json };
  }
  if (part === 'token' && path[0] === 'claims') {
    return { ...request, claimsText: damage(request.token, path, json) };
  }
  return replaceAt(request, [part, ...path], json.startsWith('"') ? JSON.parse(json) : json);
}

/** Lone surrogates and percent signs stay as they are, as a client that does not encode sends them. */
const inUrl = (text) =>
  Buffer.from(text)
    .toString('latin1')
    .replace(/[^\w.%-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);

const inHeader = (text) =>
  text === '$'
    ? randomUUID()
    : Buffer.from(text)
        .toString('latin1')
        .replace(/[^ -~\x80-\xff]/g, '');

const present = (fields = {}) => Object.entries(fields).filter(([, value]) => value !== null);
const asPairs = (fields) =>
  present(fields)
    .map(([key, value]) => `${key}=${inUrl(value)}`)
    .join('&');

function sign({ method, headers, token, claimsText }, path, { keySecret }) {
  const { key, algorithm } = readSecret(keySecret);
  const uri = JSON.stringify(`${method} ${headers.host}${path}`);
  const claims = claimsText?.replace(/^.*?"claims":|}$/gs, '') ?? JSON.stringify(token.claims);
  const { kid, nonce } = token.header;
  return new CompactSign(Buffer.from(claims.replace('"<uri>"', () => uri)))
    .setProtectedHeader({ alg: algorithm, kid, nonce: nonce === '$' ? randomUUID() : nonce })
    .sign(key);
}

/** Resolves to the status, or to 0 if the gateway closed the connection before it had read all. */
export async function send({ url, partner }, request) {
  const { method, params, query, form, json, token } = request;
  const path = request.path.replace(/:(\w+)/g, (_, key) => inUrl(params[key]));
  const body = request.body ?? (form ? asPairs(form) : JSON.stringify(json));
  const headers = {
    ...(token && { authorization: `Bearer ${await sign(request, path, partner.key)}` }),
    ...Object.fromEntries(present(request.headers).map(([name, text]) => [name, inHeader(text)])),
  };
  const options = { method, path: `${path}?${asPairs(query)}`, headers, agent: false };
  return new Promise((resolve, reject) => {
    // The name is given, or Node would read it out of the damaged Host header.
    httpRequest(url, { ...options, servername: '' }, (response) => {
      response.resume().on('close', () => resolve(response.statusCode));
    })
      .on('error', (error) => (/EPIPE|ECONNRESET/.test(error.code) ? resolve(0) : reject(error)))
      .end(body);
  });
}
