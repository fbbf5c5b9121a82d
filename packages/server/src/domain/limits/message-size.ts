import { SunroomError, type ClientFrameOf } from '@sunroom/core';
import type { LimitName, Limits } from './settings.js';

export const MAX_TITLE_CHARACTERS = 500;
const MAX_FILENAME_CHARACTERS = 1000;
const MAX_PAGE_TOOL_BYTES = 16_384;

/**
 * The largest frame that is read at all. It leaves room above the limits, so that a message which
 * is merely too large gets a refusal that says so, and keeps its socket.
 */
export function maxFrameBytes(limits: Limits): number {
  const filesAsBase64 = (limits.messageFileBytes * 4) / 3;
  const textAsEscapes = limits.messageCharacters * 12;
  return Math.ceil(1.5 * (filesAsBase64 + textAsEscapes + 2 * limits.contextBytes)) + 1024 * 1024;
}

/** `name` is what a client knows the limit as. */
export function limitExceeded(
  limits: Limits,
  setting: LimitName,
  unit: string,
  name: string = setting,
): SunroomError {
  return fixedLimitExceeded(name, limits[setting], `${unit} (limits.${setting})`);
}

function fixedLimitExceeded(name: string, max: number, unit: string): SunroomError {
  const message = `The limit is ${max.toLocaleString('en-US')} ${unit}.`;
  return new SunroomError('limit_exceeded', message, { limit: { name, max } });
}

export const textTooLong = (limits: Limits): SunroomError =>
  limitExceeded(limits, 'messageCharacters', 'characters in a message');

export const dataTooLarge = (limits: Limits, field: 'context' | 'action'): SunroomError =>
  limitExceeded(limits, 'contextBytes', `bytes in a message's ${field}`);

export const titleTooLong = (): SunroomError =>
  fixedLimitExceeded('titleCharacters', MAX_TITLE_CHARACTERS, 'characters in a title');

export function checkTitle(title: string | null | undefined): string | null {
  if (title && title.length > MAX_TITLE_CHARACTERS) throw titleTooLong();
  return title || null;
}

export function checkText(text: string, limits: Limits): void {
  const { messageCharacters } = limits;
  if (countCharacters(text, messageCharacters) > messageCharacters) throw textTooLong(limits);
}

export function checkFileCount(count: number, limits: Limits): void {
  if (count > limits.filesPerMessage) {
    throw limitExceeded(limits, 'filesPerMessage', 'files in a message');
  }
}

/** Throws `limit_exceeded` unless files of these sizes may be in one message. */
export function checkFileSizes(sizes: number[], limits: Limits): void {
  checkFileCount(sizes.length, limits);
  if (sizes.some((size) => size > limits.fileBytes)) {
    throw limitExceeded(limits, 'fileBytes', 'bytes in a file');
  }
  if (sizes.reduce((total, size) => total + size, 0) > limits.messageFileBytes) {
    throw limitExceeded(limits, 'messageFileBytes', "bytes in a message's files");
  }
}

/** Throws `limit_exceeded` or `invalid_argument`. The sizes of files are checked as they are read. */
export function checkChat(frame: ClientFrameOf<'chat'>, limits: Limits): void {
  const { items } = frame;
  const content = items.flatMap((item) => (item.type === 'message' ? item.content : []));
  const texts = [
    ...content.map((part) => (part.type === 'input_text' ? part.text : '')),
    ...items.map((item) => (item.type === 'message' ? '' : (item.reason ?? ''))),
    ...items.map((item) => ('values' in item ? JSON.stringify(item.values ?? null) : '')),
  ];
  checkText(texts.join(''), limits);

  const files = content.filter((part) => part.type === 'input_file');
  checkFileCount(files.length + (frame.keep_files?.length ?? 0), limits);
  if (files.some(({ filename }) => filename.length > MAX_FILENAME_CHARACTERS)) {
    const unit = "characters in a file's name";
    throw fixedLimitExceeded('filenameCharacters', MAX_FILENAME_CHARACTERS, unit);
  }

  if (jsonBytes(frame.page?.tools) > MAX_PAGE_TOOL_BYTES) {
    const unit = "bytes in the names of a page's tools";
    throw fixedLimitExceeded('pageToolBytes', MAX_PAGE_TOOL_BYTES, unit);
  }

  for (const field of ['context', 'action'] as const) {
    if (jsonBytes(frame[field]) > limits.contextBytes) throw dataTooLarge(limits, field);
  }
}

/** An emoji is one character, though it is two UTF-16 units. Exact only near `max`. */
function countCharacters(text: string, max: number): number {
  return text.length <= max || text.length > 2 * max ? text.length : [...text].length;
}

function jsonBytes(value: unknown): number {
  try {
    return Buffer.byteLength(JSON.stringify(value) ?? '');
  } catch (cause) {
    throw new SunroomError('invalid_argument', 'A context or action is nested too deeply.', {
      cause,
    });
  }
}
