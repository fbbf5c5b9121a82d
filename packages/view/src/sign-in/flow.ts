import {
  SunroomError,
  type CodeAddress,
  type SunroomClient,
  type Verification,
} from '@sunroom/core';
import { sameFields } from '../same-fields.js';
import { retryAfterMsOf } from '../wording/errors.js';
import { importAfresh } from '../on-demand/import-afresh.js';
import { toSignInError, type SignInErrorCode } from './errors.js';
import { CODE_LENGTH, editCode } from './fields.js';
import { askForMethods, AUTH_METHODS, offeredMethods } from './methods.js';
import type * as PhoneNumbers from './phone-numbers.js';
import type { AuthMethod, SignInFlow, SignInFlowOptions, SignInState } from './types.js';

const RESEND_AFTER_MS = 30_000;

/** What the form holds for itself. The rest of its state is the client's. */
type Form = Pick<SignInState, 'authMethod' | 'email' | 'phoneNumber' | 'otp' | 'error'> & {
  /** The request under way. Replacing it makes its result void. */
  request: object | null;
  verification: Verification | null;
  resendAtMs: number;
  isResent: boolean;
};

/**
 * Signing in with a code, for any UI to draw. The step follows the client, so a code that the
 * client sent by itself opens the form at the code. It holds no timer or subscription unless it
 * has a subscriber, so there is nothing to destroy.
 */
export function createSignInFlow(
  client: SunroomClient,
  options: SignInFlowOptions = {},
): SignInFlow {
  const { authMethods = AUTH_METHODS, defaultCountry = 'US' } = options;
  const blank = blankForm(authMethods);
  const listeners = new Set<() => void>();
  let form = prefill(blank, authMethods, options);
  let { ownerEpoch } = client.getSnapshot();
  let offered = authMethods;
  let state: SignInState | undefined;
  let notified: SignInState | undefined;
  let phoneNumbers: typeof PhoneNumbers | undefined;
  let isPreloading = false;
  let countdown: ReturnType<typeof setTimeout> | undefined;
  let unsubscribeFromClient: (() => void) | undefined;

  function followClient(): void {
    const { auth, ownerEpoch: currentEpoch } = client.getSnapshot();
    if (currentEpoch !== ownerEpoch || (auth.user && !auth.verification)) form = blank;
    // Subscribers hear of a new owner even if the fields were empty, since undo could refill them.
    if (currentEpoch !== ownerEpoch) state = undefined;
    ownerEpoch = currentEpoch;

    if (auth.verification && auth.verification.flowId !== form.verification?.flowId) {
      form = awaitCode(form, auth.verification);
    } else if (!auth.verification && form.verification && !form.request) {
      const resendAtMs = isLimited(form) ? form.resendAtMs : 0;
      form = { ...form, verification: null, otp: '', resendAtMs, isResent: false };
    }
    followGateway();
  }

  function followGateway(): void {
    const methods = offeredMethods(client.getSnapshot(), authMethods);
    if (methods.join() !== offered.join()) {
      offered = methods;
      state = undefined;
    }
    const [first] = offered;
    if (first && !form.verification && !offered.includes(form.authMethod)) {
      form = { ...form, authMethod: first, error: null };
    }
  }

  function readState(): SignInState {
    followClient();
    if (isLimited(form) && form.resendAtMs <= Date.now()) form = { ...form, error: null };
    const { request, verification, resendAtMs, ...fields } = form;
    const format = verification?.channel === 'sms' ? phoneNumbers?.formatPhoneNumber : undefined;
    const next: SignInState = {
      ...fields,
      step: verification ? 'verification' : 'credentials',
      isPending: request !== null,
      flowId: verification?.flowId ?? null,
      sentTo: verification && (format?.(verification.to) ?? verification.to),
      resendInSeconds: Math.max(0, Math.ceil((resendAtMs - Date.now()) / 1000)),
      isUnavailable: offered.length === 0 && !verification,
      user: client.getSnapshot().auth.user,
    };
    if (!state || !sameFields(state, next)) state = next;
    return state;
  }

  function publish(): void {
    const current = readState();
    clearTimeout(countdown);
    if (listeners.size === 0) return;
    if (current.resendInSeconds > 0) {
      countdown = setTimeout(publish, (form.resendAtMs - Date.now()) % 1000 || 1000);
    }
    if (current.authMethod === 'sms' && !isPreloading) {
      isPreloading = true;
      // A failure is reported when the number is submitted, which loads it again.
      loadPhoneNumbers().then(publish, publish);
    }
    if (current === notified) return;
    notified = current;
    for (const listener of [...listeners]) listener();
  }

  function update(changes: Partial<Form>): void {
    followClient();
    form = { ...form, ...changes };
    publish();
  }

  async function loadPhoneNumbers(): Promise<typeof PhoneNumbers> {
    try {
      return (phoneNumbers ??= await importAfresh(() => import('./phone-numbers.js')));
    } catch (cause) {
      throw new SunroomError('connection_lost', 'Could not load the phone number data.', { cause });
    }
  }

  async function parsePhoneNumber(text: string): Promise<CodeAddress> {
    const phoneNumber = (await loadPhoneNumbers()).toE164(text, defaultCountry);
    if (!phoneNumber) throw new SunroomError('invalid_argument', 'That is not a phone number.');
    return { phoneNumber };
  }

  /** Runs one request at a time. `work` can ask whether its request has been given up. */
  async function run<Result>(
    badInput: SignInErrorCode,
    work: (isCurrent: () => boolean) => Promise<Result>,
  ): Promise<Result | undefined> {
    const request = {};
    const isCurrent = (): boolean => {
      followClient();
      return form.request === request;
    };
    update({ request, error: null, isResent: false });
    try {
      const result = await work(isCurrent);
      if (isCurrent()) update({ request: null });
      return result;
    } catch (cause) {
      if (isCurrent()) update({ request: null, ...afterFailure(cause, badInput) });
      return undefined;
    }
  }

  function sendCode(method: AuthMethod, text: string): Promise<void> {
    return run(method === 'email' ? 'invalid_email' : 'invalid_phone', async (isCurrent) => {
      const address = method === 'email' ? { email: text } : await parsePhoneNumber(text);
      if (isCurrent()) await client.startPasswordless(address);
    });
  }

  async function submit(): Promise<void> {
    const { isPending, step, authMethod, email, phoneNumber, otp } = readState();
    if (isPending) return;
    if (step === 'credentials') {
      return sendCode(authMethod, authMethod === 'email' ? email : phoneNumber);
    }
    if (otp.length < CODE_LENGTH) return update({ error: { code: 'incomplete_code' } });
    const user = await run('invalid_code', () => client.verifyPasswordless({ code: otp }));
    if (user) options.onSuccess?.(user);
  }

  async function resend(): Promise<void> {
    const { isPending, resendInSeconds } = readState();
    if (isPending || resendInSeconds > 0 || !form.verification) return;
    const { channel, to, flowId } = form.verification;
    await sendCode(channel, to);
    const sent = readState().flowId;
    if (sent && sent !== flowId) update({ isResent: true });
  }

  function back(): void {
    const { step, isPending } = readState();
    form = { ...form, request: null, error: null };
    if (step === 'verification' || isPending) client.cancelPasswordless();
    publish();
  }

  function setAuthMethod(authMethod: AuthMethod): void {
    if (authMethod === readState().authMethod || !offered.includes(authMethod)) return;
    back();
    update({ authMethod });
  }

  function setOtp(text: string): void {
    const { otp: previous, isPending, step } = readState();
    const otp = editCode(previous, text);
    // Autofill can report the same code twice.
    if (isPending || step !== 'verification' || otp === previous) return;
    update({ otp, error: null });
    if (otp.length === CODE_LENGTH) void submit();
  }

  const setField: SignInFlow['setField'] = (name, text) =>
    name === 'otp' ? setOtp(text) : update({ [name]: text, error: null });

  followGateway();
  return {
    get authMethods() {
      return offered;
    },
    // While subscribed, the clock moves the state only through `publish`, never between two reads.
    getState: () => (listeners.size > 0 && state ? state : readState()),
    subscribe(listener) {
      notified = readState();
      listeners.add(listener);
      if (!unsubscribeFromClient) askForMethods(client);
      unsubscribeFromClient ??= client.subscribe(publish);
      publish();
      return () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        clearTimeout(countdown);
        unsubscribeFromClient?.();
        unsubscribeFromClient = undefined;
      };
    },
    setAuthMethod,
    setEmail: (text) => setField('email', text),
    setPhoneNumber: (text) => setField('phoneNumber', text),
    setOtp,
    setField,
    submit,
    resend,
    back,
  };
}

function blankForm(authMethods: readonly AuthMethod[]): Form {
  const [authMethod] = authMethods;
  if (!authMethod || !authMethods.every((method) => AUTH_METHODS.includes(method))) {
    throw new SunroomError('invalid_option', "authMethods must list 'email', 'sms' or both.");
  }
  return {
    authMethod,
    email: '',
    phoneNumber: '',
    otp: '',
    error: null,
    request: null,
    verification: null,
    resendAtMs: 0,
    isResent: false,
  };
}

function prefill(
  form: Form,
  authMethods: readonly AuthMethod[],
  { email = '', phoneNumber = '' }: SignInFlowOptions,
): Form {
  const filled = authMethods.find((method) => (method === 'email' ? email : phoneNumber));
  return { ...form, email, phoneNumber, authMethod: filled ?? form.authMethod };
}

function awaitCode(form: Form, verification: Verification): Form {
  const address = verification.channel === 'email' ? 'email' : 'phoneNumber';
  return {
    ...form,
    verification,
    authMethod: verification.channel,
    // Going back shows what was typed, or else the address that the client chose.
    [address]: form[address] || verification.to,
    otp: '',
    error: null,
    resendAtMs: verification.sentAtMs + RESEND_AFTER_MS,
  };
}

function afterFailure(cause: unknown, badInput: SignInErrorCode): Partial<Form> {
  const error = toSignInError(cause, badInput);
  const retryAfterMs = retryAfterMsOf(cause);
  if (retryAfterMs) return { error, resendAtMs: Date.now() + retryAfterMs };
  if (error.code === 'code_expired') return { error, otp: '', resendAtMs: 0 };
  // A code that was never judged stays, so that it can be submitted again.
  return error.code === 'invalid_code' ? { error, otp: '' } : { error };
}

/** Whether the error says to wait until `resendAtMs`. */
function isLimited({ error }: Form): boolean {
  return Boolean(retryAfterMsOf(error?.cause));
}
