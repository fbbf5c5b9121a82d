import { SunroomError } from '@sunroom/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { signInWords } from '../wording/sign-in.js';
import { createWording } from '../wording/whole-wording.js';
import { createSignInFlow, signInField } from './index.js';

const ada = { id: 'u1', email: 'ada@example.com' };

/** The part of a client that the flow uses, with the code 482913. */
function createCodeClient() {
  const listeners = new Set();
  let snapshot = { auth: { status: 'anonymous', user: null }, ownerEpoch: 0 };
  let attempts = 0;
  const set = (changes) => {
    snapshot = { ...snapshot, ...changes };
    listeners.forEach((listener) => listener(snapshot));
  };
  return {
    set,
    listeners,
    getSnapshot: () => snapshot,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    startPasswordless: vi.fn(async ({ email, phoneNumber }) => {
      const verification = {
        flowId: `flow-${++attempts}`,
        channel: email ? 'email' : 'sms',
        to: email ?? phoneNumber,
        sentAtMs: Date.now(),
      };
      set({ auth: { status: 'verifying', user: null, verification } });
    }),
    verifyPasswordless: vi.fn(async ({ code }) => {
      await Promise.resolve();
      if (code !== '482913') throw new SunroomError('invalid_code', 'Wrong code.');
      set({ auth: { status: 'authenticated', user: ada } });
      return ada;
    }),
    cancelPasswordless: () => set({ auth: { status: 'anonymous', user: null } }),
  };
}

function setUp(options) {
  const client = createCodeClient();
  const flow = createSignInFlow(client, options);
  return { client, flow, unsubscribe: flow.subscribe(() => {}) };
}

async function atCodeStep(options) {
  const parts = setUp({ email: ada.email, ...options });
  await parts.flow.submit();
  return parts;
}

afterEach(() => vi.useRealTimers());

describe('the address', () => {
  it('sends a code to the email, once however often it is submitted', async () => {
    const { client, flow } = setUp();
    flow.setEmail(ada.email);
    await Promise.all([flow.submit(), flow.submit()]);
    expect(client.startPasswordless.mock.calls).toEqual([[{ email: ada.email }]]);
    expect(flow.getState()).toMatchObject({
      step: 'verification',
      flowId: 'flow-1',
      sentTo: ada.email,
      isPending: false,
    });
  });

  it.each([
    ['(415) 555-0132', undefined, '+14155550132', '+1 415 555 0132'],
    ['\u202a+1 415-555-0132\u202c ', undefined, '+14155550132', '+1 415 555 0132'],
    ['٤١٥٥٥٥٠١٣٢', undefined, '+14155550132', '+1 415 555 0132'],
    ['07400 123456', 'gb', '+447400123456', '+44 7400 123456'],
    ['+34 612 34 56 78', 'US', '+34612345678', '+34 612 34 56 78'],
  ])('reads the phone number %j in %s', async (phoneNumber, defaultCountry, e164, shown) => {
    const { client, flow } = setUp({ phoneNumber, defaultCountry });
    await flow.submit();
    expect(client.startPasswordless).toHaveBeenCalledWith({ phoneNumber: e164 });
    expect(flow.getState()).toMatchObject({ authMethod: 'sms', sentTo: shown, phoneNumber });
  });

  it.each(['', '555', 'call 415 555 0132', '415 555 0132 ext. 4'])(
    'sends nothing to the phone number %j',
    async (phoneNumber) => {
      const { client, flow } = setUp({ authMethods: ['sms'], phoneNumber });
      await flow.submit();
      expect(flow.getState().error.code).toBe('invalid_phone');
      expect(client.startPasswordless).not.toHaveBeenCalled();
    },
  );

  it.each([
    ['invalid_argument', 'invalid_email'],
    ['code_not_sent', 'code_not_sent'],
    ['timeout', 'offline'],
    ['partner_refused', 'failed'],
  ])('shows %s as %s, keeps the address, and clears the error on typing', async (thrown, shown) => {
    const { client, flow } = setUp({ email: 'ada@' });
    client.startPasswordless.mockRejectedValueOnce(new SunroomError(thrown, 'No.'));
    await flow.submit();
    expect(flow.getState()).toMatchObject({ email: 'ada@', error: { code: shown } });
    flow.setEmail('ada@e');
    expect(flow.getState().error).toBeNull();
  });

  it('sends nothing when the method is switched while the number is being read', async () => {
    const { client, flow } = setUp({ phoneNumber: '415 555 0132' });
    const submitted = flow.submit();
    flow.setAuthMethod('email');
    await submitted;
    expect(client.startPasswordless).not.toHaveBeenCalled();
    expect(flow.getState()).toMatchObject({ authMethod: 'email', isPending: false });
  });

  it('keeps to the methods that the app offers', () => {
    const { flow } = setUp({ authMethods: ['email'], phoneNumber: '415 555 0132' });
    flow.setAuthMethod('sms');
    expect(flow.getState().authMethod).toBe('email');
  });

  it.each([[[]], [['email', 'oauth']]])('refuses authMethods %j', (authMethods) => {
    expect(() => setUp({ authMethods })).toThrow(/authMethods must list/);
  });
});

describe('the code', () => {
  it.each(['482-913', ' 482 913', '٤٨٢٩١٣', '４８２９１３', 'Code 482913, good for 10 minutes'])(
    'verifies %j once, though autofill reports it twice',
    async (text) => {
      const onSuccess = vi.fn();
      const { client, flow } = await atCodeStep({ onSuccess });
      flow.setOtp(text);
      flow.setOtp(text);
      await flow.submit();
      await expect.poll(() => onSuccess.mock.calls).toEqual([[ada]]);
      expect(client.verifyPasswordless.mock.calls).toEqual([[{ code: '482913' }]]);
      expect(flow.getState()).toMatchObject({ user: ada, otp: '', email: '', isPending: false });
    },
  );

  it('lets a pasted code replace the digits typed before it', async () => {
    const { client, flow } = await atCodeStep();
    flow.setOtp('48');
    flow.setOtp('48482-913');
    expect(client.verifyPasswordless.mock.calls).toEqual([[{ code: '482913' }]]);
  });

  it('spends no try on a short code', async () => {
    const { client, flow } = await atCodeStep();
    flow.setOtp('48291');
    await flow.submit();
    expect(flow.getState().error.code).toBe('incomplete_code');
    expect(client.verifyPasswordless).not.toHaveBeenCalled();
  });

  it('empties the field after a wrong code, and takes the next', async () => {
    const { flow } = await atCodeStep();
    flow.setOtp('000000');
    await expect.poll(() => flow.getState().error?.code).toBe('invalid_code');
    expect(signInField(flow.getState())).toMatchObject({
      name: 'otp',
      value: '',
      autocomplete: 'one-time-code',
      inputmode: 'numeric',
    });
    flow.setField('otp', '482913');
    await expect.poll(() => flow.getState().user).toBe(ada);
  });

  it('keeps a code that never reached the server', async () => {
    const { client, flow } = await atCodeStep();
    client.verifyPasswordless.mockRejectedValueOnce(new SunroomError('connection_lost', 'Cut.'));
    flow.setOtp('482913');
    await expect.poll(() => flow.getState().error?.code).toBe('offline');
    await flow.submit();
    expect(flow.getState().user).toBe(ada);
  });

  it('goes back to the address, and ignores the answer that was on its way', async () => {
    const { client, flow } = await atCodeStep();
    flow.setOtp('000000');
    flow.back();
    await expect(client.verifyPasswordless.mock.results[0].value).rejects.toThrow('Wrong code');
    expect(flow.getState()).toMatchObject({
      step: 'credentials',
      email: ada.email,
      otp: '',
      error: null,
      flowId: null,
    });
  });
});

describe('resending', () => {
  it('waits for the countdown, then starts a new attempt', async () => {
    vi.useFakeTimers();
    const { client, flow } = await atCodeStep();
    const seen = [];
    flow.subscribe(() => seen.push(flow.getState().resendInSeconds));
    vi.advanceTimersByTime(29_000);
    await flow.resend();
    expect(client.startPasswordless).toHaveBeenCalledOnce();
    vi.advanceTimersByTime(1000);
    expect(seen).toEqual(Array.from({ length: 30 }, (_, second) => 29 - second));
    await flow.resend();
    expect(flow.getState()).toMatchObject({ flowId: 'flow-2', resendInSeconds: 30 });
  });

  it('is offered at once for a dead code, and held back as long as the server asks', async () => {
    vi.useFakeTimers();
    const { client, flow } = await atCodeStep();
    client.verifyPasswordless.mockRejectedValueOnce(new SunroomError('code_expired', 'Old.'));
    flow.setOtp('482913');
    await vi.advanceTimersByTimeAsync(0);
    expect(flow.getState()).toMatchObject({ otp: '', resendInSeconds: 0 });

    const limited = new SunroomError('rate_limited', 'Wait.', { retryAfterMs: 90_000 });
    client.startPasswordless.mockRejectedValueOnce(limited);
    await flow.resend();
    expect(flow.getState()).toMatchObject({ resendInSeconds: 90, error: { code: 'rate_limited' } });
  });
});

describe('following the client', () => {
  it('opens at the code when the client has sent one by itself', async () => {
    const client = createCodeClient();
    await client.startPasswordless({ phoneNumber: '+14155550132' });
    const flow = createSignInFlow(client);
    expect(flow.getState()).toMatchObject({ step: 'verification', authMethod: 'sms' });
    expect(client.startPasswordless).toHaveBeenCalledOnce();
  });

  it('forgets what was typed or filled in when the owner changes', () => {
    const { client, flow } = setUp({ email: ada.email });
    flow.setPhoneNumber('415');
    client.set({ ownerEpoch: 1 });
    expect(flow.getState()).toMatchObject({ email: '', phoneNumber: '' });
  });

  it('stays quiet while nothing of its own changes', () => {
    const { client, flow } = setUp();
    const listener = vi.fn();
    flow.subscribe(listener);
    const before = flow.getState();
    client.set({ draft: 'Hello' });
    expect(flow.getState()).toBe(before);
    expect(listener).not.toHaveBeenCalled();
  });

  it('holds no timer or subscription without a subscriber', async () => {
    vi.useFakeTimers();
    const { client, unsubscribe } = await atCodeStep();
    unsubscribe();
    expect([vi.getTimerCount(), client.listeners.size]).toEqual([0, 0]);
  });
});

describe('what the form says', () => {
  const words = (flow) => signInWords(flow.getState(), createWording());

  it('confirms a new code, and not one that was refused', async () => {
    vi.useFakeTimers();
    const { client, flow } = await atCodeStep();
    expect(words(flow).confirmation).toBeUndefined();
    vi.advanceTimersByTime(30_000);
    await flow.resend();
    expect(words(flow).confirmation).toBe('We sent you a new code.');

    vi.advanceTimersByTime(30_000);
    client.startPasswordless.mockRejectedValueOnce(new SunroomError('code_not_sent', 'No.'));
    await flow.resend();
    expect(words(flow).confirmation).toBeUndefined();
  });

  it('says how long a lockout lasts, until it is over', async () => {
    vi.useFakeTimers();
    const { client, flow } = await atCodeStep();
    vi.advanceTimersByTime(30_000);
    client.startPasswordless.mockRejectedValueOnce(
      new SunroomError('rate_limited', 'No.', { retryAfterMs: 3_510_000 }),
    );
    await flow.resend();
    expect(words(flow)).toMatchObject({
      error: 'Too many tries. Try again in 59 minutes.',
      resend: 'Resend in 59 minutes',
    });
    vi.advanceTimersByTime(3_510_000);
    expect(words(flow)).toMatchObject({ error: null, resend: 'Resend code' });
  });

  it("narrows the app's methods to the gateway's, in the app's order", () => {
    const { client, flow } = setUp({ authMethods: ['sms', 'email'] });
    client.set({ signInOptions: { channels: ['email', 'sms'] } });
    expect(flow.authMethods).toEqual(['sms', 'email']);
    client.set({ signInOptions: { channels: ['email'] } });
    flow.setAuthMethod('sms');
    expect(flow.authMethods).toEqual(['email']);
    expect(flow.getState()).toMatchObject({ authMethod: 'email', isUnavailable: false });
    client.set({ signInOptions: { channels: [] } });
    expect(words(flow).description).toBe('Signing in is not available here.');
  });
});
