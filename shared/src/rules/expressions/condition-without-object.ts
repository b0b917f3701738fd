import type { ExpressionNode } from '../../runtime/expression-language/tree';
import { placeOf } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { deserializedProperties } from '../subjects/deserialized-classes';
import { evaluatedExpressions } from './expression-sites';

export const conditionWithoutObject: Rule = {
  code: 'condition-without-object',
  severity: 'error',
  what: 'A condition that uses `object` unguarded, in a class that the project deserializes.',
  why: 'JMS also evaluates conditions when it deserializes, even for read-only properties. `object` is null then, so the expression throws.',
  example: {
    language: 'php',
    wrong: "#[Exclude(if: 'object.isDraft()')]",
    right: "#[Exclude(if: 'object !== null and object.isDraft()')]",
  },
  check: whenAny(evaluatedExpressions, function* (sites, file) {
    for (const site of sites) {
      const object = site.declaration.option === 'expression' ? undefined : unguardedObject(site.tree);
      if (!object || !deserializedProperties(file).some(({ property }) => property === site.holder?.property))
        continue;
      yield {
        location: placeOf(site, object),
        message:
          'The project deserializes this class, and "object" is null then, so this condition throws. Test "object !== null" first.',
      };
    }
  }),
};

/** The `object` whose member is evaluated first, whatever else the expression holds. */
function unguardedObject(node: ExpressionNode): ExpressionNode | undefined {
  if (node.kind === 'unary') return unguardedObject(node.operand);
  if (node.kind === 'conditional') return unguardedObject(node.condition);
  if (node.kind === 'binary') return node.operator === '??' ? undefined : unguardedObject(node.left);
  if (node.kind !== 'member') return undefined;
  const { object, nullsafe } = node;
  if (object.kind !== 'variable') return unguardedObject(object);
  return object.name === 'object' && !nullsafe ? object : undefined;
}
