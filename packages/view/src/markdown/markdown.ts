import type { Source } from '@sunroom/core';
import type { ViewNode } from '../nodes.js';
import { Reader, type Reading } from './reader.js';
import type { Ending } from './unfinished.js';

export interface MarkdownOptions {
  /** Whether more text is to come. */
  isStreaming?: boolean;
  /** Whether the text stopped before its end. Marks that it left open are then closed, not shown. */
  isCutShort?: boolean;
  /** The hosts (with any port) that images may come from. Any other image is its description. */
  imageHosts?: readonly string[];
  /** What markers such as `[1]` stand for. Those become chips, and any other stays text. */
  sources?: readonly Source[];
}

/** Gives a node for each block of `text`. The later blocks of a long text come in groups. */
export type Markdown = (text: string, options?: MarkdownOptions) => readonly ViewNode[];

/**
 * A reader for one growing text. While each text continues the last, finished blocks are not parsed
 * again and keep their identity; any other text starts afresh.
 */
export function createMarkdown(): Markdown {
  const read = createStepwiseMarkdown(Infinity);
  return (text, options) => read(text, options).nodes;
}

/** The same, but a call stops after about `step` characters, and the next goes on from there. */
export function createStepwiseMarkdown(
  step: number,
): (text: string, options?: MarkdownOptions) => Reading {
  let last:
    { text: string; hosts: string; ending?: Ending; reader: Reader; reading: Reading } | undefined;

  return (typed, { isStreaming, isCutShort, imageHosts = [], sources = [] } = {}) => {
    const text = typed.includes('\r') ? typed.replace(/\r\n?/g, '\n') : typed;
    const hosts = imageHosts.join();
    const ending = isStreaming ? 'streaming' : isCutShort ? 'cutShort' : undefined;
    // Far quicker than `startsWith` for a long text.
    if (last?.hosts !== hosts || text.slice(0, last.text.length) !== last.text) last = undefined;
    const reader = last?.reader ?? new Reader(imageHosts);
    const hasNewSources = reader.setSources(sources);
    const isSame = last?.text.length === text.length && last.ending === ending && !hasNewSources;
    if (isSame && last?.reading.isWhole) return last.reading;
    last = { text, hosts, ending, reader, reading: reader.read(text, ending, step) };
    return last.reading;
  };
}
