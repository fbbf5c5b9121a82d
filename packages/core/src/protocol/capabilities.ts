/** The extensions to the base protocol. One is in use only when both sides name it. */
export const CAPABILITIES = [
  'heartbeat',
  'turns',
  'ack',
  'resume',
  'history',
  'context',
  'signout',
  'signin',
  'files',
  'pieces',
  'details',
  'content',
  'tools',
  'people',
] as const;

export type Capability = (typeof CAPABILITIES)[number];

/** The extensions that are in use with a peer that named `offered`. */
export function agreeCapabilities(offered: readonly string[] | null | undefined): Set<Capability> {
  const agreed = new Set(CAPABILITIES.filter((name) => offered?.includes(name)));
  // Catching up after a cut means naming turns, repeating messages and loading a conversation.
  if (!agreed.has('turns') || !agreed.has('ack') || !agreed.has('history')) agreed.delete('resume');
  if (!agreed.has('turns')) agreed.delete('content');
  // An upload names its session by the resume credential.
  if (!agreed.has('resume')) agreed.delete('files');
  // What was posted during a cut is found by catching up.
  if (!agreed.has('resume')) agreed.delete('people');
  return agreed;
}
