import type { ArtifactPart } from '../artifacts/parts.js';
import type { Artifact, Message } from '../types.js';

/** `index` counts the message's artifacts alone. */
export function toArtifact(messageId: string, part: ArtifactPart, index: number): Artifact {
  return { ...part, id: `${messageId}#${index}`, messageId };
}

/** A message's artifacts, in order, each with its stable id. */
export function artifactsOf(message: Pick<Message, 'id' | 'parts'>): Artifact[] {
  return message.parts
    .filter((part) => part.type === 'artifact')
    .map((part, index) => toArtifact(message.id, part, index));
}

/** The id of the message that an artifact is in. */
export function messageIdOfArtifact(artifactId: string): string {
  return artifactId.replace(/#\d+$/, '');
}
