/** A part of the AI SDK's `UIMessage`. Fields that are not named here go back as they came. */
export interface UiPart {
  [field: string]: unknown;
  type: string;
  text?: string;
  toolCallId?: string;
  state?: string;
  approval?: Record<string, unknown>;
}

export interface UiMessage {
  id: string;
  role: 'user' | 'assistant';
  parts: UiPart[];
  metadata?: unknown;
}

export function findCall(message: UiMessage | undefined, id: unknown): UiPart | undefined {
  return message?.parts.findLast(({ toolCallId }) => toolCallId && toolCallId === id);
}

export function toolNameOf({ type, toolName }: UiPart): string {
  return type === 'dynamic-tool' ? String(toolName) : type.slice('tool-'.length);
}
