import type { ApprovalPart, ReasoningPart, Source, ToolPart } from '@sunroom/core';
import { safe, type Paint, type Style } from './text.js';

const REASONING_PREVIEW_LENGTH = 40;

const STEPS: Record<ToolPart['status'], { mark: string; words: string; style: Style }> = {
  running: { mark: '◐', words: '…', style: 'dim' },
  succeeded: { mark: '✓', words: '', style: 'dim' },
  failed: { mark: '✗', words: ' (failed)', style: 'red' },
  unknown: { mark: '?', words: ' (cut short, and may have been done)', style: 'yellow' },
};

const ANSWERS = { approved: 'Approved', denied: 'Not approved', expired: 'Not answered' };

export function drawStep({ title, status }: ToolPart, paint: Paint): string {
  const { mark, words, style } = STEPS[status];
  return paint(style, `${mark} ${safe(title)}${words}`);
}

/** Folded to one line. */
export function drawReasoning({ text }: ReasoningPart, paint: Paint): string {
  const letters = [...text.trim().slice(0, 2 * REASONING_PREVIEW_LENGTH + 1)];
  const more = letters.length > REASONING_PREVIEW_LENGTH ? '… (/reasoning)' : '';
  const start = letters.slice(0, REASONING_PREVIEW_LENGTH).join('');
  return paint('dim', `Thinking: ${safe(start)}${more}`);
}

/** What came of an approval. One that is open is drawn as a question instead. */
export function drawConsent(approval: ApprovalPart, paint: Paint): string | undefined {
  const { status, title, fields, isPassedOver } = approval;
  if (status === 'open') return undefined;
  const answer = isPassedOver ? 'Not approved, as you sent a message instead' : ANSWERS[status];
  const lines = fields.map(({ label, value }) => `  ${safe(label)}: ${safe(value)}`);
  return [`${answer}: ${safe(title)}`, ...lines].map((line) => paint('dim', line)).join('\n');
}

export function drawSource({ number, title, url }: Source, paint: Paint): string {
  return paint('dim', `[${number}] ${safe(title)}${url && url !== title ? ` ${safe(url)}` : ''}`);
}

export function drawSuggestions(suggestions: readonly string[], paint: Paint): string {
  const lines = suggestions.map((text, at) => `/say ${at + 1}  ${safe(text)}`);
  return lines.map((line) => paint('cyan', line)).join('\n');
}
