import { SunroomError } from '@sunroom/core';
import type { Hono, Context as HonoContext } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Identity } from '../../domain/identity/index.js';
import { KeyEndpointError } from '../../domain/identity/key-endpoint.js';
import { TokenRefusal } from '../../domain/identity/partner-token.js';
import type { TokenExchange } from '../../domain/identity/token-exchange.js';
import { admitOrigin, findPartner, type KnownPartners } from '../../domain/partners/admission.js';
import type { Services } from '../../platform/services.js';

const CONFIG_PATH = '/sdk/config';
const TOKEN_PATH = '/oauth/token';
const KEYS_PATH = '/.well-known/jwks.json';
const GRANT_TYPE = 'urn:ietf:params:oauth:grant-type:token-exchange';
const MAX_FORM_KIB = 64;

interface IdentityRouteDeps extends Pick<Services, 'log'> {
  identity: Pick<Identity, 'admitPartner' | 'signInOffer' | 'publicKeys'>;
  exchanges: ReadonlyMap<string, TokenExchange>;
  settings: KnownPartners & { publicUrl?: string | undefined; accessTokenSeconds: number };
}

/** The routes by which clients get their configuration and exchange tokens. */
export function addIdentityRoutes(
  app: Hono,
  { identity, exchanges, settings, log }: IdentityRouteDeps,
): void {
  app.get(KEYS_PATH, (c) => c.json(identity.publicKeys));

  app.get(CONFIG_PATH, (c) => {
    try {
      const partner = identity.admitPartner(c.req.header('x-sunny-partner-identifier'), {
        apiKey: c.req.header('x-sunny-api-key'),
        origin: c.req.header('origin'),
      });
      const { identifier } = partner;
      const config = {
        auth0_client_id: identifier,
        audience: identifier,
        organization: identifier,
        token_exchange_url: (settings.publicUrl ?? requestedBaseUrl(c)) + TOKEN_PATH,
      };
      return c.json({ config, sign_in: identity.signInOffer(partner) });
    } catch (error) {
      if (!(error instanceof SunroomError)) throw error;
      return c.json({ error: { code: error.code, message: error.message } }, 403);
    }
  });

  const limitForm = bodyLimit({
    maxSize: MAX_FORM_KIB * 1024,
    onError: (c) => refuse(c, 413, 'invalid_request', `The limit is ${MAX_FORM_KIB} KiB`),
  });

  app.post(TOKEN_PATH, limitForm, async (c) => {
    const form = new URLSearchParams(await c.req.text());
    if (form.get('grant_type') !== GRANT_TYPE) {
      return refuse(c, 400, 'unsupported_grant_type', `Send a form with grant_type=${GRANT_TYPE}`);
    }
    const identifier = /^urn:(.+):id-token$/.exec(form.get('subject_token_type') ?? '')?.[1];
    const partner = findPartner(settings, identifier);
    if (!partner) {
      const description =
        'Unknown partner identifier in subject_token_type (urn:<partner>:id-token)';
      return refuse(c, 400, 'invalid_request', description);
    }
    const exchange = exchanges.get(partner.identifier);
    if (!exchange) {
      const description = 'Token exchange is not set up: the partner has no identity setting';
      return refuse(c, 400, 'unauthorized_client', description);
    }

    try {
      admitOrigin({ log }, partner, c.req.header('origin'));
      const token = form.get('subject_token')?.trim() ?? '';
      const verified = await exchange.verify(token);
      if (verified.isVisitor && form.get('capabilities')?.split(/[ ,]/).includes('signin')) {
        return c.json({ visitor: true });
      }
      return c.json({
        access_token: await exchange.issue(verified),
        issued_token_type: 'urn:ietf:params:oauth:token-type:access_token',
        token_type: 'Bearer',
        expires_in: settings.accessTokenSeconds,
      });
    } catch (error) {
      if (error instanceof TokenRefusal) {
        log.info({ partner: identifier, reason: error.message }, 'Refused a partner token');
        const code = error.status === 400 ? 'invalid_request' : 'invalid_grant';
        return refuse(c, error.status, code, error.message);
      }
      if (error instanceof KeyEndpointError) {
        log.error({ partner: identifier, reason: error.message }, "Could not get a partner's keys");
        return refuse(c, 502, 'temporarily_unavailable', error.message);
      }
      if (error instanceof SunroomError) return refuse(c, 403, 'access_denied', error.message);
      log.error({ partner: identifier, err: error }, 'Could not exchange a token');
      return refuse(c, 503, 'temporarily_unavailable', 'The gateway cannot sign users in just now');
    }
  });
}

function refuse(
  c: HonoContext,
  status: 400 | 401 | 403 | 413 | 502 | 503,
  error: string,
  description: string,
): Response {
  return c.json({ error, error_description: description }, status);
}

/** The headers are taken on trust, because the answer goes only to whoever sent them. */
function requestedBaseUrl(c: HonoContext): string {
  const { protocol, host, pathname } = new URL(c.req.url);
  const scheme = c.req.header('x-forwarded-proto')?.startsWith('https') ? 'https:' : protocol;
  return `${scheme}//${host}${pathname.slice(0, -CONFIG_PATH.length)}`;
}
