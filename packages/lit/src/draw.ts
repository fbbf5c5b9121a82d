import {
  asWrittenNode,
  patch,
  richContent,
  type Drawn,
  type MarkdownOptions,
  type RichContent,
  type ViewNode,
} from '@sunroom/view';
import { Directive, directive } from 'lit/directive.js';
import { offerLink } from './events.js';

/** Draws one of the view package's trees. */
export const draw = directive(
  class extends Directive {
    drawn?: Drawn;

    render(node: ViewNode): Node {
      this.drawn = patch(node, this.drawn);
      return this.drawn.dom;
    }
  },
);

/** Draws markdown, parsing only what a longer text has added. It is plain until the parser has come. */
export const drawMarkdown = directive(
  class extends Directive {
    readonly root = patch({
      tag: 'div',
      attributes: { class: 'sr-markdown', part: 'markdown' },
      children: [],
    }).dom as HTMLElement;
    draw?: ReturnType<RichContent['drawMarkdownIn']>;

    readonly onNavigate = (href: string): boolean => offerLink(this.root, href);

    render(text: string, options?: MarkdownOptions): unknown {
      this.draw ??= richContent.getState().module?.drawMarkdownIn(this.root);
      if (!this.draw) return draw(asWrittenNode(text));
      this.draw(text, { ...options, onNavigate: this.onNavigate });
      return this.root;
    }
  },
);
