import type { ToolResultPart } from 'ai';
import { ToolError, type Turn } from '../../contracts/agent.js';
import type { ModelCall } from './model-step.js';
import { shorten } from './notes.js';
import { toolNamed } from './tool-schema.js';

/** As `turn.saveArtifact` writes it. */
const ART_TAG = /\{art_tag\}[\w-]+\{\/art_tag\}/g;

export const SIGN_IN = '{verification_flow}"init"{/verification_flow}';

export interface CallOutcome {
  result: ToolResultPart;
  /** The tags of the saved artifacts that the tool returned. */
  cards: string[];
  needsSignIn: boolean;
}

export function resultText(value: unknown): string {
  return typeof value === 'string' && value.trim() ? value : JSON.stringify(value ?? null);
}

export function withoutCardTags(result: string): string {
  return result.replace(ART_TAG, '(shown to the user as a card)');
}

/** Runs a call. A refusal is a result too, for the model to explain or to correct. */
export async function runCall(
  turn: Turn,
  { toolCallId, toolName, input }: ModelCall,
  maxCharacters: number,
): Promise<CallOutcome> {
  const resultOf = (type: 'text' | 'error-text', text: string): ToolResultPart => ({
    type: 'tool-result',
    toolCallId,
    toolName,
    output: { type, value: shorten(text, maxCharacters) },
  });
  try {
    const name = toolNamed(toolName, Object.keys(await turn.listTools()));
    const text = resultText(await turn.callTool(name, input));
    return {
      result: resultOf('text', withoutCardTags(text)),
      cards: [...new Set(text.match(ART_TAG))],
      needsSignIn: false,
    };
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    const needsSignIn = error.code === 'auth_required' && !turn.user;
    const advice = needsSignIn
      ? ' The app shows a sign-in form after your reply: say so briefly.'
      : '';
    return {
      result: resultOf('error-text', `${error.code}: ${error.message}${advice}`),
      cards: [],
      needsSignIn,
    };
  }
}
