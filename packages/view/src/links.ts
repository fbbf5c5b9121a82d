import type { Source } from '@sunroom/core';
import { element, type Child, type ViewElement } from './nodes.js';

const ANY_SITE = 'https://site.invalid';

function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** The address, if it is an absolute `http`, `https`, `mailto` or `tel` one. */
export function safeUrl(text: string): string | undefined {
  const url = parseUrl(text);
  return url && /^(https?|mailto|tel):$/.test(url.protocol) ? url.href : undefined;
}

/**
 * The address, if it is a path from the root of the host's site. No other relative one counts, since
 * the agent does not know what page it is on.
 */
export function sitePath(text: string): string | undefined {
  const url = text.startsWith('/') ? parseUrl(text, ANY_SITE) : undefined;
  // "/.//other.example" is tidied to "//other.example", which would leave the site.
  const isWithin = url?.origin === ANY_SITE && !url.pathname.startsWith('//');
  return isWithin ? url.pathname + url.search + url.hash : undefined;
}

/** Fetching an image tells its host all that is in its address, so the app must name the host. */
export function allowedImageUrl(text: string, hosts: readonly string[]): string | undefined {
  const url = parseUrl(text);
  const isAllowed = url && /^https?:$/.test(url.protocol) && hosts.includes(url.host);
  return isAllowed ? url.href : undefined;
}

/** Another site opens in a new tab, since leaving this one would end the chat. */
export function link(
  href: string,
  attributes: ViewElement['attributes'],
  children: readonly Child[],
): ViewElement {
  const target = href.startsWith('http') ? '_blank' : undefined;
  return element('a', { href, target, rel: 'noopener noreferrer', ...attributes }, children);
}

export function sourceHref({ url }: Source): string | undefined {
  return url ? (safeUrl(url) ?? sitePath(url)) : undefined;
}

/** A source's title, and the site that it leads to: a title alone could claim to be anything. */
export function sourceTitleNode(source: Source): ViewElement {
  const href = sourceHref(source);
  const site = href && parseUrl(href)?.hostname.replace(/^www\./, '');
  const attributes = { class: 'sr-source-title', dir: 'auto' };
  const words = [element('span', {}, [source.title]), ' ', site && element('small', {}, [site])];
  return href ? link(href, attributes, words) : element('span', attributes, words);
}
