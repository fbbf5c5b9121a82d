import { randomUUID } from 'node:crypto';
import type { Decision, PolicyInput } from '@sunroom/admin';
import { z } from 'zod';
import type { Db } from '../../contracts/database.js';
import type { Hooks, ToolCall, ToolVerdict } from '../../contracts/hooks.js';
import { findPartner, type KnownPartners } from '../../domain/partners/admission.js';
import type { Partner } from '../../domain/partners/settings.js';
import type { Services } from '../../platform/services.js';
import { checkSettings } from '../../platform/settings/check.js';
import { addAuditHooks, recordDecision, type AuditDeps } from './audit.js';
import { compilePolicy, decide, type CompiledPolicy } from './engine.js';
import { builtInVocabulary, policySchemas } from './rules.js';
import { assertAttachable, createPolicyLoader, projectPolicyId } from './store.js';
import { callTool, type ToolFacts } from './tool-rules.js';
import type { CriterionDefinition, OperationDefinition, Vocabulary } from './vocabulary.js';
import { policyWarnings } from './warnings.js';

export interface DecisionRequest {
  partner: Partner;
  operation: string;
  /** What the operation's criteria look at. It is not stored. */
  facts: unknown;
  /** The account-scope policy, or null for none. Left out, it is the one attached to `userId`. */
  accountPolicyId?: string | null;
  userId?: string | null;
  conversationId?: string | null;
  /** Names what is asked for in the audit log: a tool, an account's address. */
  subject?: string;
}

/** Turns the `input` of a dry run into a request. It refuses bad input with an `ApiError`. */
export type DryRunReader = (
  input: unknown,
  partner: Partner,
) => Promise<Pick<DecisionRequest, 'facts' | 'accountPolicyId' | 'userId'>>;

/** The policy engine as plug-ins see it. They define what they add during `setup`. */
export interface PolicyService {
  defineOperation(definition: OperationDefinition): void;
  defineCriterion<Shape, Facts>(definition: CriterionDefinition<Shape, Facts>): void;
  /** Lets `POST /policy-engine/evaluate` explain this operation. */
  defineDryRun(operation: string, read: DryRunReader): void;
  /** Decides, and writes the audit log. Call it outside any transaction. */
  decide(request: DecisionRequest): Promise<Decision>;
  /** Throws an `ApiError` unless the partner has this policy, with account scope. */
  assertAttachable(db: Db, partner: Partner, policyId: string): Promise<void>;
  projectPolicyId(db: Db, partner: Partner): Promise<string | null>;
}

export interface Policies extends PolicyService {
  vocabulary: Vocabulary;
  dryRuns: ReadonlyMap<string, DryRunReader>;
  /** Decides, and writes no audit entry. `draft` replaces the stored policy of its scope. */
  explain(request: DecisionRequest, draft?: PolicyInput): Promise<Decision>;
}

type PolicyDeps = AuditDeps &
  Pick<Services, 'now'> & { hooks: Pick<Hooks, 'start' | 'toolCall'>; settings: KnownPartners };

/** Also adds the hook by which policies judge every tool call. */
export function createPolicies(deps: PolicyDeps): Policies {
  const vocabulary = builtInVocabulary();
  const dryRuns = new Map<string, DryRunReader>();
  const loadStored = createPolicyLoader(deps.db, vocabulary);
  let fromSettings = new Map<string, CompiledPolicy>();

  async function evaluate(
    request: DecisionRequest,
    dryRun?: { draft: PolicyInput | undefined },
  ): Promise<Decision> {
    const { partner, facts, userId, accountPolicyId: policyId } = request;
    const operation = vocabulary.operations.get(request.operation);
    if (!operation) throw new Error(`No plug-in has defined the operation ${request.operation}.`);

    const account = policyId === undefined && userId ? { userId } : { policyId: policyId ?? null };
    const stored = await loadStored(partner.identifier, account);
    const draft = dryRun?.draft && compilePolicy(vocabulary, { ...dryRun.draft, id: 'draft' });
    const candidates = [draft, fromSettings.get(partner.identifier), ...stored];
    const policies = ['settings', 'project', 'account'].flatMap(
      (scope) => candidates.find((policy) => policy?.scope === scope) ?? [],
    );
    return decide(policies, { operation, facts, unmatched: partner.unmatched, explain: !!dryRun });
  }

  async function record(request: DecisionRequest, decision: Decision): Promise<Decision> {
    await recordDecision(deps, {
      id: randomUUID(),
      createdAt: new Date(deps.now()).toISOString(),
      partnerId: request.partner.identifier,
      operation: request.operation,
      subject: request.subject ?? null,
      userId: request.userId ?? null,
      conversationId: request.conversationId ?? null,
      ...decision,
    });
    return decision;
  }

  async function judgeToolCall(call: ToolCall): Promise<ToolVerdict> {
    const request = toolRequest(deps.settings, call);
    const decision = await evaluate(request);
    const isSettled = call.approved && decision.action === 'ask';
    const { action, message } = await record(request, isSettled ? approved(decision) : decision);
    return action === 'reject' ? { action, reason: message } : { action };
  }

  // Not before the start: these policies may use what plug-ins define.
  deps.hooks.start.push(() => {
    fromSettings = compileSettingsPolicies(deps.settings.partners, vocabulary);
    for (const partner of deps.settings.partners) {
      for (const warning of policyWarnings(vocabulary, partner, partner.policy?.rules ?? [])) {
        deps.log.warn({ partner: partner.identifier, policyId: 'settings' }, warning);
      }
    }
  });
  deps.hooks.toolCall.push(judgeToolCall);
  addAuditHooks(deps);

  return {
    vocabulary,
    dryRuns,
    defineOperation: (definition) => vocabulary.defineOperation(definition),
    defineCriterion: (definition) => vocabulary.defineCriterion(definition),
    defineDryRun: (operation, read) => void dryRuns.set(operation, read),
    decide: async (request) => record(request, await evaluate(request)),
    explain: (request, draft) => evaluate(request, { draft }),
    assertAttachable: (db, partner, id) => assertAttachable(db, partner.identifier, id),
    projectPolicyId: (db, partner) => projectPolicyId(db, partner.identifier),
  };
}

function toolRequest(settings: KnownPartners, { name, args, turn }: ToolCall): DecisionRequest {
  const partner = findPartner(settings, turn.partner);
  if (!partner) throw new Error('The partner of this turn is no longer in the settings.');
  const authMethod = turn.user?.authMethod ?? 'anonymous';
  return {
    partner,
    operation: callTool.name,
    facts: { tool: name, arguments: args, authMethod } satisfies ToolFacts,
    userId: turn.user?.id,
    conversationId: turn.conversationId,
    subject: name,
  };
}

function approved({ reasons }: Decision): Decision {
  return { action: 'accept', basis: 'approved', message: 'Allowed: the user approved.', reasons };
}

function compileSettingsPolicies(
  partners: readonly Partner[],
  vocabulary: Vocabulary,
): Map<string, CompiledPolicy> {
  const compiled = new Map<string, CompiledPolicy>();
  if (!partners.some(({ policy }) => policy)) return compiled;

  const partner = z.object({
    identifier: z.string(),
    policy: policySchemas(vocabulary).content.optional(),
  });
  const schema = z.object({ partners: z.array(partner) });
  const checked = checkSettings(schema, { partners }, "The gateway's settings");
  for (const { identifier, policy } of checked.partners) {
    if (!policy) continue;
    const source = { id: 'settings', scope: 'settings', rules: policy.rules } as const;
    compiled.set(identifier, compilePolicy(vocabulary, source));
  }
  return compiled;
}
