import {
  SunroomError,
  type AgUiOptions,
  type AuthType,
  type ClientOptions,
  type IdTokenProvider,
  type SunroomClient,
} from '@sunroom/core';
import { clientIdentity, ownClient, type AuthMethod, type OwnedClient } from '@sunroom/view';
import type { PropertyDeclarations, PropertyValues } from 'lit';
import { emit, forwardEvents } from '../events.js';
import { BaseElement, differs, readWords } from './base.js';
import { ownEndpointClient, type Endpoint, type EndpointProtocolName } from './endpoint.js';

/** How long an element may be out of the page and keep its connection, as when a router moves it. */
const MOVE_GRACE_MS = 1000;

/** An element that is given a client, or makes one of its properties once they are complete. */
export abstract class ClientElement extends BaseElement {
  static override properties: PropertyDeclarations = {
    client: { attribute: false, noAccessor: true },
    websocketUrl: { attribute: 'websocket-url' },
    partnerIdentifier: { attribute: 'partner-identifier' },
    publicKey: { attribute: 'public-key' },
    connectWith: { attribute: 'connect-with' },
    endpointUrl: { attribute: 'endpoint-url' },
    endpointProtocol: { attribute: 'endpoint-protocol' },
    endpointOptions: { attribute: 'endpoint-options', type: Object },
    authType: { attribute: 'auth-type' },
    userKey: { attribute: 'user-key' },
    devRoute: { attribute: 'dev-route' },
    requireAuth: { attribute: 'require-auth', type: Boolean },
    idTokenProvider: { attribute: false },
    authUpgradeProfileSync: { attribute: false },
    context: { attribute: false },
    clientOptions: { attribute: false },
    authMethods: { attribute: 'auth-methods', converter: readWords, hasChanged: differs },
    defaultCountry: { attribute: 'default-country' },
    appName: { attribute: 'app-name' },
    appLogoUrl: { attribute: 'app-logo-url' },
  };

  /** The gateway's address. */
  declare websocketUrl?: string;
  declare partnerIdentifier?: string;
  declare publicKey?: string;
  /** Default `auto`: a WebSocket, or plain HTTP where the network blocks those. */
  declare connectWith?: ClientOptions['connectWith'];
  /** An AI SDK route or an AG-UI endpoint, in place of a gateway. */
  declare endpointUrl?: string;
  /** Default `ai-sdk`. */
  declare endpointProtocol?: EndpointProtocolName;
  /** The other options of its transport, such as `headers` and `cards`. */
  declare endpointOptions?: Omit<AgUiOptions, 'url'>;
  /** By default `tokenExchange` if there is an `idTokenProvider`, else `passwordless`. */
  declare authType?: AuthType;
  /** The app's own id for its user. When it changes, all that the last user had is dropped. */
  declare userKey?: ClientOptions['userKey'];
  declare devRoute?: string;
  /** Messages wait for a sign-in instead of going anonymously. */
  declare requireAuth?: boolean;
  declare idTokenProvider?: IdTokenProvider;
  declare authUpgradeProfileSync?: ClientOptions['authUpgradeProfileSync'];
  /** Read at each send: JSON that tells the agent what the user is looking at. */
  declare context?: () => unknown;
  /** Any other option of `createClient`. */
  declare clientOptions?: Partial<ClientOptions>;
  /** The first is offered first. Default `["email", "sms"]`. */
  declare authMethods?: readonly AuthMethod[];
  /** The country of a phone number typed without `+`. Default `US`. */
  declare defaultCountry?: string;
  declare appName?: string;
  declare appLogoUrl?: string;

  /** Whether the properties are complete, but the client refused them. */
  protected isMisconfigured = false;

  #given?: SunroomClient;
  #owned?: OwnedClient;
  #identity?: string;
  #inUse?: SunroomClient;
  #stopForwarding?: () => void;
  #removal?: ReturnType<typeof setTimeout>;

  /** The client in use. Set it to share one that the app has; the app then also destroys it. */
  get client(): SunroomClient | undefined {
    return this.#given ?? this.#owned?.client;
  }

  set client(client: SunroomClient | undefined) {
    if (client === this.client) return;
    this.#given = client;
    this.requestUpdate('client', null);
  }

  /** Called when the client in use changes. */
  protected abstract useClient(client: SunroomClient | undefined): void;

  override connectedCallback(): void {
    clearTimeout(this.#removal);
    super.connectedCallback();
    this.requestUpdate('client', null);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#removal = setTimeout(() => {
      this.#own(undefined);
      this.#use(undefined);
    }, MOVE_GRACE_MS);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.size === 0 || !this.isConnected) return;
    this.#own(this.#given || !this.#isComplete() ? undefined : this.#options());
    this.#use(this.client);
  }

  #options(): ClientOptions {
    const { websocketUrl, partnerIdentifier, publicKey, authType, userKey, devRoute } = this;
    const { requireAuth, idTokenProvider, authUpgradeProfileSync, context, connectWith } = this;
    const own = Object.entries({
      ...{ websocketUrl, partnerIdentifier, publicKey, authType, userKey, devRoute },
      ...{ requireAuth, idTokenProvider, authUpgradeProfileSync, context, connectWith },
    }).filter(([, value]) => value != null);
    return { ...this.clientOptions, ...Object.fromEntries(own) } as ClientOptions;
  }

  #endpoint(): Endpoint {
    const { endpointOptions, endpointUrl, endpointProtocol } = this;
    return { ...endpointOptions, url: endpointUrl ?? '', protocol: endpointProtocol ?? undefined };
  }

  #isComplete(): boolean {
    if (this.endpointUrl) return true;
    const { websocketUrl, partnerIdentifier, publicKey, authType, idTokenProvider } =
      this.#options();
    const canSignIn = authType !== 'tokenExchange' || idTokenProvider || this.#owned;
    return Boolean(websocketUrl && partnerIdentifier && publicKey && canSignIn);
  }

  #own(options: ClientOptions | undefined): void {
    const { url, protocol } = this.#endpoint();
    const identity = options && (url ? JSON.stringify([url, protocol]) : clientIdentity(options));
    if (identity === this.#identity && !this.isMisconfigured) return this.#owned?.sync();
    this.#owned?.client.destroy();
    this.#owned = undefined;
    this.#identity = identity;
    this.isMisconfigured = false;
    try {
      const latest = (): ClientOptions => this.#options();
      if (options && url) this.#owned = ownEndpointClient(() => this.#endpoint(), latest);
      else if (options) this.#owned = ownClient(latest);
    } catch (error) {
      if (!(error instanceof SunroomError)) throw error;
      this.isMisconfigured = true;
      this.report(error);
    }
  }

  #use(client: SunroomClient | undefined): void {
    if (client === this.#inUse) return;
    this.#inUse = client;
    this.#stopForwarding?.();
    this.#stopForwarding = client && forwardEvents(client, this);
    this.useClient(client);
    if (client) emit(this, 'sunroom-ready', { client });
  }
}
