import { SunroomError } from '@sunroom/core';
import {
  createLazyWording,
  createSignInFlow,
  type SignInFlow,
  type SignInFlowOptions,
  type SignInScope,
  type SignInSettings,
  type SignInState,
  type WordingSettings,
} from '@sunroom/view';
import { createContext, useContext, useId, type ReactElement, type ReactNode } from 'react';
import { useLatest } from '../effects.js';
import { useOwnerKey } from '../hooks/owner.js';
import { useSelection } from '../selection.js';
import { useModel, useStableData } from '../use-model.js';
import { useWording } from '../wording.js';

export interface SignInProviderProps extends SignInSettings, SignInFlowOptions, WordingSettings {
  /** What a user agrees to by asking for a text message. `<SignInFooter>` shows it. */
  smsDisclosure?: ReactNode;
  /** Whether the first field takes the focus. Default false. */
  autoFocus?: boolean;
  children?: ReactNode;
}

export interface SignInContextValue extends Omit<SignInFlow, 'getState' | 'subscribe'> {
  readonly state: SignInState;
}

/** All that the parts draw from. In a view that is leaving, `state` is the one that it last had. */
interface Scope extends SignInScope {
  readonly settings: SignInProviderProps;
  readonly owner: string;
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope | null>(null);

export function useScope(): Scope {
  const scope = useContext(ScopeContext);
  if (scope) return scope;
  throw new SunroomError(
    'invalid_option',
    'The SignIn parts and useSignInContext() need a <SignIn> or <SignInProvider> above them.',
  );
}

/** The state of the form around this component, and the commands that change it. */
export function useSignInContext(): SignInContextValue {
  const { flow, state } = useScope();
  const { getState, subscribe, ...commands } = flow;
  return { ...commands, state };
}

/** One sign-in form's state, with no markup of its own. */
export function SignInProvider(settings: SignInProviderProps): ReactElement {
  const { authMethods, defaultCountry, email, phoneNumber, children } = settings;
  const latest = useLatest(settings);
  const options = useStableData({ authMethods, defaultCountry, email, phoneNumber });
  const flow = useModel(
    (client) =>
      createSignInFlow(client, {
        ...options,
        onSuccess: (user) => latest.current.onSuccess?.(user),
      }),
    [options],
  );
  const state = useSelection(flow, (whole: SignInState) => whole);
  const owner = useOwnerKey();
  const scope = {
    flow,
    state,
    settings,
    owner,
    wording: useWording(settings, createLazyWording),
    id: useId(),
  };
  return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
}
