/** The criteria of doctrine/collections 2. Its own code cannot run, since it reports deprecations to the outside. */
import { NotEvaluated } from '../../errors';
import type { Host, NativeClass } from '../../native';
import { PhpArray, PhpObject, type NativeState, type PhpValue } from '../../value';
import { classMethods, method, staticMethod, type Method } from '../define';
import * as p from '../parameters';

const NAMESPACE = 'Doctrine\\Common\\Collections\\';
export const CRITERIA = `${NAMESPACE}Criteria`;
const BUILDER = `${NAMESPACE}ExpressionBuilder`;
const EXPRESSION = `${NAMESPACE}Expr\\Expression`;
const COMPARISON = `${NAMESPACE}Expr\\Comparison`;
const COMPOSITE = `${NAMESPACE}Expr\\CompositeExpression`;

export const OPERATORS = {
  EQ: '=',
  NEQ: '<>',
  LT: '<',
  LTE: '<=',
  GT: '>',
  GTE: '>=',
  IS: '=',
  IN: 'IN',
  NIN: 'NIN',
  CONTAINS: 'CONTAINS',
  MEMBER_OF: 'MEMBER_OF',
  STARTS_WITH: 'STARTS_WITH',
  ENDS_WITH: 'ENDS_WITH',
};

export type Condition =
  | { readonly field: string; readonly operator: string; readonly value: PhpValue }
  | { readonly junction: 'AND' | 'OR' | 'NOT'; readonly parts: readonly Condition[] };

class ConditionState implements NativeState {
  constructor(readonly condition: Condition) {}

  copy(): NativeState {
    return this;
  }
}

export class Selection implements NativeState {
  condition?: Condition;
  orderings: readonly { readonly field: string; readonly sign: 1 | -1 }[] = [];
  firstResult: number | null = null;
  maxResults: number | null = null;
  /** Whether fields are read from properties, and not through getters. */
  readsRawValues = false;

  copy(): NativeState {
    return Object.assign(new Selection(), this);
  }
}

export function selectionOf(criteria: PhpObject): Selection {
  const selection = criteria.native instanceof Selection ? criteria.native : new Selection();
  criteria.native = selection;
  return selection;
}

const condition = p.converted(p.instance(EXPRESSION), ({ className, native }) => {
  if (native instanceof ConditionState) return native.condition;
  throw new NotEvaluated(`${className} is not supported as a condition`);
});

function expressionFor(given: Condition): PhpObject {
  return new PhpObject('field' in given ? COMPARISON : COMPOSITE, new ConditionState(given));
}

function comparer(name: string, operator: string, value: p.Parameter<PhpValue>): Method<PhpObject> {
  return method(name, { field: p.string, value }, (_, args) => expressionFor({ ...args, operator }));
}

function nullTest(name: string, operator: string): Method<PhpObject> {
  return method(name, { field: p.string }, (_, { field }) => expressionFor({ field, operator, value: null }));
}

function joiner(name: string, junction: 'AND' | 'OR'): Method<PhpObject> {
  return method(name, { expressions: p.rest(condition) }, (_, { expressions }) =>
    expressionFor({ junction, parts: expressions }),
  );
}

const builderMethods = [
  joiner('andX', 'AND'),
  joiner('orX', 'OR'),
  method('not', { expression: condition }, (_, { expression }) =>
    expressionFor({ junction: 'NOT', parts: [expression] }),
  ),
  comparer('eq', OPERATORS.EQ, p.mixed),
  comparer('neq', OPERATORS.NEQ, p.mixed),
  comparer('lt', OPERATORS.LT, p.mixed),
  comparer('lte', OPERATORS.LTE, p.mixed),
  comparer('gt', OPERATORS.GT, p.mixed),
  comparer('gte', OPERATORS.GTE, p.mixed),
  comparer('in', OPERATORS.IN, p.array),
  comparer('notIn', OPERATORS.NIN, p.array),
  comparer('contains', OPERATORS.CONTAINS, p.mixed),
  comparer('memberOf', OPERATORS.MEMBER_OF, p.mixed),
  comparer('startsWith', OPERATORS.STARTS_WITH, p.mixed),
  comparer('endsWith', OPERATORS.ENDS_WITH, p.mixed),
  nullTest('isNull', OPERATORS.EQ),
  nullTest('isNotNull', OPERATORS.NEQ),
];

/** A direction is a case of `Order` or a word, of which any but "asc" descends. */
function orderingsOf(orderings: PhpArray, host: Host): Selection['orderings'] {
  return [...orderings].map(([field, order]) => {
    const word =
      order instanceof PhpObject && host.isInstance(order, `${NAMESPACE}Order`)
        ? order.properties.get('value')
        : order;
    if (typeof field !== 'string' || typeof word !== 'string')
      throw new NotEvaluated('an ordering needs the name of a field and a direction');
    return { field, sign: word.toUpperCase() === 'ASC' ? 1 : -1 };
  });
}

function changed(criteria: PhpObject, change: Partial<Selection>): PhpObject {
  Object.assign(selectionOf(criteria), change);
  return criteria;
}

function narrower(name: string, junction?: 'AND' | 'OR'): Method<PhpObject> {
  return method(name, { expression: condition }, (self, { expression }) => {
    const earlier = selectionOf(self).condition;
    return changed(self, {
      condition: junction && earlier ? { junction, parts: [earlier, expression] } : expression,
    });
  });
}

const accessRawFieldValues = p.optional(p.bool, false);

const criteriaMethods = [
  method(
    '__construct',
    {
      expression: p.maybe(condition),
      orderings: p.maybe(p.array),
      firstResult: p.maybe(p.int),
      maxResults: p.maybe(p.int),
      accessRawFieldValues,
    },
    (self, args, { host }) => {
      changed(self, {
        condition: args.expression ?? undefined,
        orderings: orderingsOf(args.orderings ?? new PhpArray(), host),
        firstResult: args.firstResult,
        maxResults: args.maxResults,
        readsRawValues: args.accessRawFieldValues,
      });
      return null;
    },
  ),
  narrower('where'),
  narrower('andWhere', 'AND'),
  narrower('orWhere', 'OR'),
  method('orderBy', { orderings: p.array }, (self, { orderings }, { host }) =>
    changed(self, { orderings: orderingsOf(orderings, host) }),
  ),
  method('setFirstResult', { firstResult: p.nullable(p.int) }, (self, args) => changed(self, args)),
  method('setMaxResults', { maxResults: p.nullable(p.int) }, (self, args) => changed(self, args)),
];

const criteriaFactories = [
  staticMethod('create', { accessRawFieldValues }, (calledClass, args, { host }) => {
    if (calledClass !== CRITERIA) throw new NotEvaluated(`${calledClass}::create() is not supported`);
    return host.construct(CRITERIA, [null, null, 0n, null, args.accessRawFieldValues]);
  }),
  staticMethod('expr', {}, () => new PhpObject(BUILDER)),
];

export const criteriaClasses: readonly NativeClass[] = [
  {
    name: CRITERIA,
    constants: new Map(['ASC', 'DESC'].map((word) => [word, word])),
    ...classMethods(CRITERIA, criteriaMethods, criteriaFactories),
  },
  { name: BUILDER, ...classMethods(BUILDER, [method('__construct', {}, () => null), ...builderMethods]) },
  { name: EXPRESSION },
  {
    name: COMPARISON,
    interfaces: [EXPRESSION],
    constants: new Map(Object.entries(OPERATORS)),
    ...classMethods(COMPARISON, [
      method('__construct', { field: p.string, op: p.string, value: p.mixed }, (self, args) => {
        self.native = new ConditionState({ field: args.field, operator: args.op, value: args.value });
        return null;
      }),
    ]),
  },
  { name: COMPOSITE, interfaces: [EXPRESSION] },
];
