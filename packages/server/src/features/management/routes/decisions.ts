import type { AuthMethod, User } from '@sunroom/admin';
import { z } from 'zod';
import type { Db } from '../../../contracts/database.js';
import { reportRead, type ReadDeps } from '../../../domain/reads.js';
import { ApiError, parseInput } from '../../api/api-error.js';
import { plainText, timestamp, uuid } from '../../api/fields.js';
import { pageOf, pageQuery, readPage } from '../../api/paging.js';
import { defineRoute, readerOf, type Route } from '../../api/route.js';
import { toAuditEntry } from '../../policies/audit.js';
import type { PolicySchemas } from '../../policies/rules.js';
import type { DryRunReader, Policies } from '../../policies/service.js';
import { authMethod, callTool, type ToolFacts } from '../../policies/tool-rules.js';
import { getUser } from './users.js';

const action = z.enum(['accept', 'ask', 'reject']);
const criterion = z.object({ index: z.int(), type: z.string() });

const reason = z
  .object({
    policyId: z.string(),
    scope: z.enum(['settings', 'project', 'account']),
    outcome: z.enum([...action.options, 'unmatched', 'unevaluable']),
    rule: z.int().optional(),
    criteria: z.array(criterion).optional(),
    detail: z.string().optional(),
    skipped: z.array(z.object({ rule: z.int(), criterion })).optional(),
  })
  .meta({ id: 'Reason' });

const decision = z.object({
  action,
  basis: z.enum(['no_policy', 'rule', 'unmatched', 'unevaluable', 'approved']),
  message: z.string(),
  reasons: z.array(reason),
});

const auditEntry = decision.extend({
  id: uuid,
  createdAt: timestamp,
  partnerId: z.string(),
  operation: z.string(),
  subject: z.string().nullable(),
  userId: z.string().nullable(),
  conversationId: z.string().nullable(),
});

const toolCallInput = z.strictObject({
  tool: z.string(),
  arguments: z.unknown().optional(),
  authMethod: authMethod.optional(),
  userId: plainText.optional(),
});

export function decisionRoutes(
  deps: ReadDeps,
  policies: Policies,
  schemas: PolicySchemas,
): Route[] {
  return [
    defineRoute({
      method: 'POST',
      path: '/policy-engine/evaluate',
      scope: 'policies',
      operationId: 'evaluatePolicies',
      summary: 'Explain a decision without acting on it',
      body: z.strictObject({
        operation: z.string().default(callTool.name),
        input: z.unknown().describe('For callTool: { tool, arguments?, authMethod?, userId? }'),
        draft: schemas.input.optional(),
      }),
      response: decision,
      async handler(request) {
        const { db, partner } = request;
        const { operation, input, draft } = request.body;
        const read = operation === callTool.name ? toolReader(db) : policies.dryRuns.get(operation);
        if (!read) {
          const known = [callTool.name, ...policies.dryRuns.keys()].join(', ');
          throw new ApiError('invalid_request', `A dry run's operation must be one of ${known}.`);
        }
        const question = { partner, operation, ...(await read(input, partner)) };
        const explained = await policies.explain(question, draft);
        // It tells which policy the user has, and may tell how they sign in.
        const { userId } = question;
        if (userId)
          await reportRead(deps, {
            ...readerOf(request),
            what: 'decisions',
            subjects: [{ userId }],
          });
        return explained;
      },
    }),
    defineRoute({
      method: 'GET',
      path: '/policy-engine/decisions',
      scope: 'policies',
      operationId: 'listDecisions',
      summary: 'Read the audit log, newest first',
      query: pageQuery.extend({
        action: action.optional(),
        operation: z.string().optional(),
        subject: z.string().optional(),
        userId: z.string().optional(),
        conversationId: z.string().optional(),
      }),
      response: pageOf('decisions', auditEntry),
      async handler(request) {
        const { db, partner, query } = request;
        const filter = {
          partner: partner.identifier,
          action: query.action,
          operation: query.operation,
          subject: query.subject,
          user_id: query.userId,
          conversation_id: query.conversationId,
        };
        const entries = db
          .selectFrom('policy_decisions')
          .selectAll()
          .where((row) => row.and(filter));
        const { rows, nextPageToken } = await readPage(entries, query);
        const subjects = rows.map(({ user_id, conversation_id }) => {
          return { userId: user_id, conversationId: conversation_id ?? undefined };
        });
        await reportRead(deps, { ...readerOf(request), what: 'decisions', subjects });
        return { decisions: rows.map(toAuditEntry), nextPageToken };
      },
    }),
  ];
}

function toolReader(db: Db): DryRunReader {
  return async (input, partner) => {
    const { userId, arguments: args = {}, ...call } = parseInput(toolCallInput, input, 'input');
    const user = userId === undefined ? undefined : await getUser(db, partner, userId);
    const authMethod = call.authMethod ?? signInMethod(user);
    return { facts: { tool: call.tool, arguments: args, authMethod } satisfies ToolFacts, userId };
  };
}

/** No real call has a user and is anonymous, so that would explain a decision that is never made. */
function signInMethod(user: User | undefined): AuthMethod {
  if (!user) return 'anonymous';
  return user.subject === null ? 'passwordless' : 'tokenExchange';
}
