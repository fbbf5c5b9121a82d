import type { Source } from '@sunroom/core';
import type { MarkedToken, Token, Tokens } from 'marked';
import { allowedImageUrl, link, safeUrl, sitePath } from '../links.js';
import { element, type ViewElement, type ViewNode } from '../nodes.js';
import { markerOf, withChips } from './citations.js';
import { decodeEntities } from './entities.js';
import { noteNode, type NoteToken } from './footnotes.js';
import { formulaNode, type FormulaToken } from './formulas.js';
import { restoreLiterals } from './literals.js';
import { itemNumbers, type Continuation } from './long-blocks.js';

const readText = (source: string): string => decodeEntities(restoreLiterals(source));

/** Only the tags and attributes that are written here can come of a reply. */
export function toNodes(
  tokens: readonly Token[],
  imageHosts: readonly string[],
  sources: readonly Source[],
  continued?: Continuation,
): ViewNode[] {
  let reopenedItems = continued?.listDepth ?? 0;
  const all = (children: readonly Token[]): ViewNode[] =>
    children.flatMap((child) => one(child as MarkedToken));

  function one(token: MarkedToken | NoteToken | FormulaToken): ViewNode | ViewNode[] {
    switch (token.type) {
      case 'space':
      case 'def':
        return [];
      case 'paragraph':
        return element('p', {}, all(token.tokens));
      case 'heading':
        // One level, under the chat's title: a reply cannot know the page's outline.
        return element('h3', { 'data-depth': `${token.depth}` }, all(token.tokens));
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
        return element(token.type, {}, all(token.tokens));
      case 'hr':
      case 'br':
        return element(token.type);
      case 'code':
        return element('pre', { tabindex: '0' }, [code(token.text)]);
      case 'codespan':
        return code(token.text);
      case 'list':
        return list(token);
      case 'formula':
        return formulaNode(token);
      case 'note':
        return noteNode(token.label, token.tokens && all(token.tokens));
      case 'checkbox':
        return token.checked ? '☑ ' : '☐ ';
      case 'table':
        return table(token);
      case 'link': {
        // A definition such as "[1]: https://…" must not send a source's marker elsewhere.
        const isCitation =
          /^(\[\d+\])+$/.test(token.raw) &&
          sources.some((source) => token.raw.includes(markerOf(source)));
        if (isCitation) return withChips(token.raw, sources, readText);
        const address = readText(token.href);
        const href = safeUrl(address) ?? sitePath(address);
        if (!href) return restoreLiterals(token.raw);
        return link(
          href,
          { title: token.title ? readText(token.title) : undefined },
          // With no sources, since a chip is a button and cannot stand in a link.
          toNodes(token.tokens, imageHosts, []),
        );
      }
      case 'image': {
        const src = allowedImageUrl(readText(token.href), imageHosts);
        const alt = readText(token.text);
        return src ? element('img', { referrerpolicy: 'no-referrer', alt, src }) : alt;
      }
      case 'escape':
        return token.text;
      case 'text':
        return token.tokens ? all(token.tokens) : withChips(token.raw, sources, readText);
      default:
        return readText(token.raw);
    }
  }

  function list(token: Tokens.List): ViewElement {
    const numbers = itemNumbers(token, token === tokens[0] ? continued?.itemNumber : undefined);
    return element(
      token.ordered ? 'ol' : 'ul',
      {},
      token.items.map((item, index) => {
        const attributes = {
          value: token.ordered ? `${numbers[index]}` : undefined,
          class: reopenedItems-- > 0 ? 'sr-continued' : undefined,
        };
        return element('li', attributes, all(item.tokens));
      }),
    );
  }

  function table({ header, rows }: Tokens.Table): ViewElement {
    const row = (cells: Tokens.TableCell[]): ViewElement =>
      element(
        'tr',
        {},
        cells.map((cell) =>
          element(
            cell.header && cell.text ? 'th' : 'td',
            { 'data-align': cell.align ?? undefined },
            all(cell.tokens),
          ),
        ),
      );
    return element('div', { class: 'sr-table', tabindex: '0' }, [
      element('table', {}, [
        element('thead', {}, [row(header)]),
        element('tbody', {}, rows.map(row)),
      ]),
    ]);
  }

  return all(tokens);
}

function code(text: string): ViewElement {
  return element('code', {}, [restoreLiterals(text)]);
}
