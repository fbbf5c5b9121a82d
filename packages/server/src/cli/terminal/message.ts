import { FORM_SUBMIT, type ContentPart, type Message } from '@sunroom/core';
import { drawCard, fields } from './cards.js';
import { drawLine, drawTable, isTableRow } from './markdown.js';
import { safe, type Paint } from './text.js';
import { drawConsent, drawReasoning, drawSource, drawStep } from './work.js';

export const PROMPT = '> ';

/**
 * A message as blocks: lines of text, tables, cards and steps. While it streams, all but the last block
 * are final.
 */
export function drawMessage(message: Message, paint: Paint): string[] {
  const files = message.files?.map(({ filename }) => paint('dim', `[${safe(filename)}]`)) ?? [];
  if (message.notice) return [paint('dim', safe(message.text)), ''];
  if (message.role === 'user') {
    const lines = message.text.split('\n').map((line) => paint('green', PROMPT) + safe(line));
    const values = message.action?.name === FORM_SUBMIT ? fields(message.action.data) : [];
    return [...lines, ...values.map((line) => paint('dim', `  ${safe(line)}`)), ...files, ''];
  }
  const { content, isStreaming, sources } = message;
  const blocks = drawContent(content, paint).filter(
    (block, at, all) => block !== '' || (at > 0 && all[at - 1] !== ''),
  );
  if (isStreaming) {
    // A running step will change, so nothing from there on is final.
    const running = content.find((part) => part.type === 'tool' && part.status === 'running');
    const from = running?.type === 'tool' ? blocks.indexOf(drawStep(running, paint)) : -1;
    return from < 0 ? blocks : [...blocks.slice(0, from), blocks.slice(from).join('\n')];
  }
  if (blocks.at(-1) === '') blocks.pop();
  // They go below the approval's outcome.
  const isAsking = content.some((part) => part.type === 'approval' && part.status === 'open');
  if (sources.length > 0 && !isAsking) {
    blocks.push('', ...sources.map((source) => drawSource(source, paint)));
  }
  if (message.author)
    return [paint('bold', `${safe(message.author.name)}:`), ...blocks, ...files, ''];
  return blocks.length > 0 ? [...blocks, ''] : [];
}

function drawWork(part: ContentPart, paint: Paint): string | undefined {
  if (part.type === 'reasoning') return drawReasoning(part, paint);
  if (part.type === 'tool') return drawStep(part, paint);
  return part.type === 'approval' ? drawConsent(part, paint) : undefined;
}

function drawContent(parts: readonly ContentPart[], paint: Paint): string[] {
  const blocks: string[] = [];
  let prose = '';
  let followsWork = false;
  for (const part of parts) {
    if (part.type === 'text') prose += part.text;
    const work = drawWork(part, paint);
    if (work) {
      // Steps in a row have no gap between them.
      if (prose.trim() || !followsWork) blocks.push(...drawProse(prose, paint), '');
      blocks.push(work);
      prose = '\n';
      followsWork = true;
    }
    if (part.type !== 'artifact') continue;
    followsWork = false;
    blocks.push(...drawProse(prose, paint), '', drawCard(part, paint));
    prose = '\n';
    if (part.status === 'streaming') return blocks;
  }
  return followsWork && !prose.trim() ? blocks : blocks.concat(drawProse(prose, paint));
}

function drawProse(prose: string, paint: Paint): string[] {
  const blocks: string[] = [];
  let table: string[] = [];
  let isInCode = false;
  const lines = prose.split(/\r?\n/);
  lines.forEach((line, at) => {
    if (!isInCode && isTableRow(line)) {
      table.push(line);
      return;
    }
    // A table may go on after its last line break, so it stays the last block until it cannot.
    if (table.length > 0 && line === '' && at === lines.length - 1) return;
    if (table.length > 0) blocks.push(drawTable(table, paint));
    table = [];
    if (line.trimStart().startsWith('```')) isInCode = !isInCode;
    else blocks.push(isInCode ? `    ${safe(line)}` : drawLine(line.trimEnd(), paint));
  });
  return table.length > 0 ? [...blocks, drawTable(table, paint)] : blocks;
}
