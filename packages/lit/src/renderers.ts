import type { PartChild, PieceName, PieceProps, Replacements } from '@sunroom/view';
import { render, type CSSResult, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { place } from './place.js';

/** What a renderer is given. `children` is the piece as the chat would draw it. */
export type RendererProps<Name extends PieceName> = PieceProps[Name] & { readonly children: Node };

/** An app's own versions of the chat's pieces. Each may draw a Lit template, a DOM node or text. */
export type Renderers = {
  readonly [Name in PieceName]?: (
    props: RendererProps<Name>,
  ) => TemplateResult | Node | string | null;
} & {
  /** The page's CSS does not reach into the chat, so renderers bring their own. */
  readonly styles?: string | CSSResult;
};

type Renderer = (props: object) => unknown;

function createBox(): HTMLElement {
  return Object.assign(document.createElement('div'), { className: 'sr-own' });
}

/** Renders apart from the chat's template. One that throws gives way to the chat's own piece. */
const drawOwn = directive(
  class extends Directive {
    box?: HTMLElement;
    standardBox?: HTMLElement;
    failed?: Renderer;

    render(
      own: Renderer,
      props: object,
      standard: PartChild,
      onError: (error: unknown) => void,
    ): unknown {
      // A node, so that a renderer needs no Lit to place it. It is drawn only if it is read.
      const drawStandard = (): Node => {
        render(place(standard), (this.standardBox ??= createBox()));
        return this.standardBox;
      };
      if (own === this.failed) return place(standard);
      try {
        const drawn = own({
          ...props,
          get children() {
            return drawStandard();
          },
        });
        render(drawn, (this.box ??= createBox()));
        return this.box;
      } catch (error) {
        this.box = undefined;
        this.failed = own;
        onError(error);
        return place(standard);
      }
    }
  },
);

export function toReplacements(
  renderers: Renderers,
  onError: (error: unknown) => void,
): Replacements {
  return {
    has: (name) => Boolean(renderers[name]),
    draw: (name, props, standard) => drawOwn(renderers[name] as Renderer, props, standard, onError),
  };
}
