import { SunroomError } from '@sunroom/core';
import { createContext, useContext } from 'react';
import type { ClientStore } from './client-store.js';

export const StoreContext = /* @__PURE__ */ createContext<ClientStore | null>(null);

export function useStore(): ClientStore {
  const store = useContext(StoreContext);
  if (store) return store;
  throw new SunroomError(
    'invalid_option',
    "Sunroom's hooks and components need a <SunroomProvider> above the component that uses them.",
  );
}

/** The `locale` of the provider's config, for components that are given none. */
export const LocaleContext = /* @__PURE__ */ createContext<string | undefined>(undefined);
