import { compileComparison, compilePattern, walletCriteria } from '@sunroom/server';
import type { CriterionDefinition } from '@sunroom/server';
import type { z } from 'zod';
import type { TypedData } from '../evm/typed-data.js';
import type { Runtime } from '../runtime.js';
import { compileEvmData } from './evm-data.js';
import type { TransactionFacts } from './facts.js';
import { compileAddressList, compileMembership } from './membership.js';
import { compileTypedDataField } from './typed-data-field.js';

type Schemas = typeof walletCriteria;

type Policies = Runtime['management']['policies'];

type Define = <Type extends keyof Schemas, Facts>(
  type: Type,
  compile: (criterion: z.infer<Schemas[Type]>) => (facts: Facts) => boolean,
) => void;

/** The policy engine knows the shapes of the criteria. This gives it the means to evaluate one. */
export function criterionDefiner(policies: Policies): Define {
  return (type, compile) => {
    const schema = walletCriteria[type];
    policies.defineCriterion({ type, schema, compile } as CriterionDefinition<unknown, never>);
  };
}

export function defineEvmCriteria(policies: Policies): void {
  const define = criterionDefiner(policies);

  define('ethValue', ({ operator, ethValue }) => {
    const holds = compileComparison(operator, ethValue);
    return ofPlainCall(({ value, hiddenValue }) => {
      if (hiddenValue) throw hiddenValue;
      return holds(value);
    });
  });
  define('evmAddress', ({ operator, addresses }) => {
    const holds = compileAddressList(operator, addresses);
    return ofPlainCall(({ to }) => holds(to));
  });
  define('evmNetwork', ({ operator, networks }) => {
    const holds = compileMembership(operator, networks);
    return ({ network }: TransactionFacts) => holds(network);
  });
  define('evmData', (criterion) => {
    const holds = compileEvmData(criterion);
    // A deployment's data is a program, however much it looks like a call.
    return ofPlainCall(({ to, data }) => to !== undefined && holds(data));
  });
  define('netUSDChange', ({ operator, changeCents }) => {
    const holds = compileComparison(operator, changeCents);
    return ofPlainCall(({ usdCents }) => {
      if (usdCents instanceof Error) throw usdCents;
      return holds(usdCents);
    });
  });
  define('evmMessage', ({ match }) => {
    const holds = compilePattern(match);
    return ({ message }: { message: string }) => holds(message);
  });
  define('evmTypedDataVerifyingContract', ({ operator, addresses }) => {
    const holds = compileAddressList(operator, addresses);
    return ({ verifyingContract }: TypedData) => holds(verifyingContract);
  });
  define('evmTypedDataField', compileTypedDataField);
}

type TransactionTest = (facts: TransactionFacts) => boolean;

function ofPlainCall(test: TransactionTest): TransactionTest {
  return (facts) => {
    if (facts.hiddenCalls) throw facts.hiddenCalls;
    return test(facts);
  };
}
