import type { Action, CriterionReference, Decision, Reason, Rule } from '@sunroom/admin';
import { RequestParts } from './parts.js';
import { Unevaluable } from './values.js';
import type { OperationDefinition, Test, Vocabulary } from './vocabulary.js';

export interface PolicySource {
  id: string;
  scope: Reason['scope'];
  rules: readonly Rule[];
}

export interface CompiledPolicy {
  id: string;
  scope: Reason['scope'];
  families: ReadonlySet<string>;
  rulesByOperation: ReadonlyMap<string, readonly CompiledRule[]>;
}

interface CompiledRule {
  index: number;
  action: Action;
  criteria: readonly { reference: CriterionReference; test: Test }[];
}

export interface Question {
  operation: OperationDefinition;
  /** What the operation's criteria look at, or `RequestParts` with that for each part. */
  facts: unknown;
  /** The action when policies apply but none of their rules matches; `reject` by default. */
  unmatched?: 'accept' | 'reject';
  /** Also lists the rules that were passed over. */
  explain?: boolean;
}

type RuleResult =
  | { kind: 'matched' }
  | { kind: 'skipped'; criterion: CriterionReference }
  | { kind: 'unevaluable'; criterion: CriterionReference; detail: string };

const strongestFirst = ['reject', 'unevaluable', 'ask', 'accept'] as const;
const verbs = { accept: 'Allowed', ask: 'Approval required', reject: 'Refused' };

/** Does the work that is the same for every request: sets, paths, numbers and patterns. */
export function compilePolicy(vocabulary: Vocabulary, policy: PolicySource): CompiledPolicy {
  const families = new Set<string>();
  const rulesByOperation = new Map<string, CompiledRule[]>();

  for (const [index, { action, operation, criteria = [] }] of policy.rules.entries()) {
    const definition = vocabulary.operations.get(operation);
    // Its plug-in is gone, so nothing can ask for it.
    if (!definition) continue;
    families.add(definition.family);
    const rules = rulesByOperation.get(operation) ?? [];
    rulesByOperation.set(operation, rules);
    rules.push({
      index,
      action,
      criteria: criteria.map((criterion, position) => ({
        reference: { index: position, type: criterion.type },
        test: vocabulary.compile(criterion),
      })),
    });
  }
  return { id: policy.id, scope: policy.scope, families, rulesByOperation };
}

/** A request of several parts is decided by the first of them that is not allowed. */
export function decide(policies: readonly CompiledPolicy[], question: Question): Decision {
  if (!(question.facts instanceof RequestParts)) return decideOne(policies, question);
  const { parts } = question.facts;
  const isAllAuxiliary = parts.every((part) => part.isAuxiliary);
  const decided = parts.map(({ name, facts, isAuxiliary }) => {
    const isExcused = isAuxiliary === true && !isAllAuxiliary;
    const unmatched = isExcused ? 'accept' : question.unmatched;
    const decision = decideOne(policies, { ...question, facts, unmatched }, true);
    return { name, decision, isExcused };
  });
  const refused =
    decided.find(({ decision }) => decision.action === 'reject') ??
    decided.find(({ decision }) => decision.action === 'ask');
  if (refused) {
    const { name, decision } = refused;
    return { ...decision, message: `${decision.message} This concerns ${name}.` };
  }
  // A request with no parts at all is still put to the rules.
  const first = decided.find(({ isExcused }) => !isExcused);
  return first?.decision ?? decideOne(policies, { ...question, facts: undefined });
}

/** Asks each policy that applies, and lets the strongest answer stand. */
function decideOne(
  policies: readonly CompiledPolicy[],
  question: Question,
  isPart = false,
): Decision {
  const reasons = policies
    .filter((policy) => policy.families.has(question.operation.family))
    .map((policy) => consult(policy, question, isPart));
  if (reasons.length === 0) {
    return {
      action: 'accept',
      basis: 'no_policy',
      message: 'Allowed: no policy applies.',
      reasons,
    };
  }

  for (const outcome of strongestFirst) {
    const reason = reasons.find((candidate) => candidate.outcome === outcome);
    if (!reason) continue;
    const rule = `rules[${reason.rule}] of the ${reason.scope} policy`;
    if (outcome === 'unevaluable') {
      const message = `Refused: ${rule} could not be evaluated (${reason.detail}).`;
      return { action: 'reject', basis: 'unevaluable', message, reasons };
    }
    return { action: outcome, basis: 'rule', message: `${verbs[outcome]} by ${rule}.`, reasons };
  }

  const action = question.unmatched ?? 'reject';
  const message = `${verbs[action]}: no policy rule matches this request.`;
  return { action, basis: 'unmatched', message, reasons };
}

/**
 * Within a policy, the first rule that is not ruled out decides. Parts differ in kind, so an
 * `accept` rule that cannot be evaluated for one leaves it to the later rules, if any matches.
 */
function consult(
  policy: CompiledPolicy,
  { operation, facts, explain }: Question,
  isPart: boolean,
): Reason {
  let doubt: Reason | undefined;
  const skipped: Reason['skipped'] = explain ? [] : undefined;
  const source = { policyId: policy.id, scope: policy.scope, ...(skipped && { skipped }) };

  for (const rule of policy.rulesByOperation.get(operation.name) ?? []) {
    const result = testRule(rule, facts);
    if (result.kind === 'skipped') {
      skipped?.push({ rule: rule.index, criterion: result.criterion });
    } else if (result.kind === 'matched') {
      const criteria = rule.criteria.map(({ reference }) => reference);
      return { ...source, outcome: rule.action, rule: rule.index, criteria };
    } else {
      const { criterion, detail } = result;
      const criteria = [criterion];
      const reason: Reason = {
        ...source,
        outcome: 'unevaluable',
        rule: rule.index,
        criteria,
        detail,
      };
      if (!isPart || rule.action !== 'accept') return reason;
      doubt ??= reason;
    }
  }
  return doubt ?? { ...source, outcome: 'unmatched' };
}

/**
 * One false criterion rules the rule out, whatever the others would have said. So their order does
 * not matter, and a rule about one tool's price does not refuse a tool that has none.
 */
function testRule(rule: CompiledRule, facts: unknown): RuleResult {
  let doubt: RuleResult | undefined;
  for (const { reference: criterion, test } of rule.criteria) {
    try {
      const holds: unknown = test(facts);
      if (holds === false) return { kind: 'skipped', criterion };
      // A plug-in's promise or forgotten return must not pass for an answer.
      if (holds !== true) throw new Unevaluable('the criterion gave neither true nor false');
    } catch (error) {
      const detail = error instanceof Unevaluable ? error.message : `${criterion.type} failed`;
      doubt ??= { kind: 'unevaluable', criterion, detail };
    }
  }
  return doubt ?? { kind: 'matched' };
}
