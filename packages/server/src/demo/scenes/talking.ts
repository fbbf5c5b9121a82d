import { SunroomError } from '@sunroom/core';
import type { TurnFile, TurnUser } from '../../contracts/agent.js';
import { PLAN } from '../directory.js';
import { directive, NO_SUGGESTIONS, quoted, type Line } from '../lines.js';
import type { Phrases } from '../phrases/english.js';
import type { Cue } from '../scene.js';
import { askToSignIn } from './steps.js';

export function greet(say: Phrases, { profile }: TurnUser): string {
  return `${say.greet(quoted(profile?.first_name ?? ''))} `;
}

export function acknowledge(say: Phrases, files: readonly TurnFile[]): string {
  const lines = files.map(({ filename, content }) => {
    const bytes = Buffer.byteLength(content, 'base64');
    return `- ${quoted(filename)} (${bytes.toLocaleString('en')} bytes)\n`;
  });
  return `${say.received(lines.join(''))}\n\n`;
}

export function* failure({ say }: Cue): Iterable<Line> {
  yield say.aboutToFail;
  throw new SunroomError('turn_failed', 'The demo agent failed, as you asked it to.');
}

export function* signIn({ request: { email, phone }, turn, say }: Cue): Iterable<Line> {
  if (turn.user) {
    yield say.alreadySignedIn;
    return;
  }
  yield NO_SUGGESTIONS;
  if (email ?? phone) {
    yield `${say.sendingCode}\n\n`;
    yield directive('verification_flow', { action: 'init', ...(email ? { email } : { phone }) });
  } else {
    yield* [`${say.offerSignIn}\n\n`, directive('verification_flow', 'init')];
  }
}

export function* account({ turn: { user }, say }: Cue): Iterable<Line> {
  if (!user) {
    yield* askToSignIn(say, say.toAnswer);
    return;
  }
  const { profile, insurances, dependents } = user;
  const plans = insurances.map(({ partner_plan_id: id }) => (id === PLAN.id ? PLAN.name : id));
  const facts = {
    [say.facts.method]: say.authMethods[user.authMethod],
    [say.facts.email]: user.email,
    [say.facts.phone]: user.phone,
    [say.facts.name]: [profile?.first_name, profile?.last_name].filter(Boolean).join(' '),
    [say.facts.plan]: plans.join(', '),
    [say.facts.dependents]: dependents.map(({ first_name }) => first_name).join(', '),
  };
  yield `${say.whatIKnow}\n\n`;
  for (const [name, value] of Object.entries(facts)) {
    if (value) yield `- **${name}**: ${quoted(value)}\n`;
  }
}

export function* receipt({ request, turn, say }: Cue): Iterable<Line> {
  const email = request.email ?? turn.user?.email;
  if (email)
    yield* [`${say.confirmAddress}\n\n`, directive('email_confirm', { email }), NO_SUGGESTIONS];
  else if (turn.user) yield say.askAddress;
  else yield* askToSignIn(say, say.toWrite);
}
