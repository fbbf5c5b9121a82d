import type { PieceName, PieceProps, Replacements } from '@sunroom/view';
import {
  createContext,
  useContext,
  useMemo,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Boundary } from '../boundary.js';
import { place } from '../place.js';

/** What a replacement is given. `children` is the piece as the chat would draw it. */
export type ChatComponentProps<Name extends Capitalize<PieceName>> = PieceProps[Uncapitalize<Name> &
  PieceName] & { readonly children: ReactNode };

/** An app's own versions of the chat's pieces. Define them outside a render, as any component. */
export type ChatComponents = {
  readonly [Name in Capitalize<PieceName>]?: ComponentType<ChatComponentProps<Name>>;
};

export const ComponentsContext = /* @__PURE__ */ createContext<ChatComponents | undefined>(
  undefined,
);

const keyOf = (name: PieceName): keyof ChatComponents =>
  (name.charAt(0).toUpperCase() + name.slice(1)) as keyof ChatComponents;

/** The same object for as long as the same pieces are replaced, so `components` may be inline. */
export function useReplacements(components: ChatComponents = {}): Replacements {
  const replaced = Object.entries(components).flatMap(([key, own]) => (own ? key : []));
  return useMemo(
    () => ({
      has: (name) => replaced.includes(keyOf(name)),
      draw: (name, props, standard) => (
        <Replacement name={name} props={props}>
          {place(standard)}
        </Replacement>
      ),
    }),
    [replaced.join()],
  );
}

interface ReplacementProps {
  name: PieceName;
  props: object;
  children: ReactNode;
}

/** One that throws gives way to the chat's own, so that nobody is left unable to answer. */
function Replacement({ name, props, children }: ReplacementProps): ReactElement {
  const Own = useContext(ComponentsContext)?.[keyOf(name)] as
    ComponentType<{ children: ReactNode }> | undefined;
  return (
    <Boundary fallback={children}>{Own ? <Own {...props}>{children}</Own> : children}</Boundary>
  );
}
