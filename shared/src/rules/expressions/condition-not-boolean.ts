import { debugType } from '../../runtime/coercion';
import type { ExpressionNode } from '../../runtime/expression-language/tree';
import { metadataSettings } from '../../setup';
import { locate } from '../../text/span';
import { placeOf } from '../fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { declarationsOf } from '../subjects/declarations';
import { evaluatedExpressions } from './expression-sites';
import { declaredTypeOf, type ObjectExpression } from './object-members';

const NOT_BOOLEAN = ['int', 'float', 'string', 'array'];

export const conditionNotBoolean: Rule = {
  code: 'condition-not-boolean',
  severity: 'error',
  what: 'A condition for excluding that gives something other than true or false.',
  why: 'Since 2.0, JMS does not cast the result, so PHP throws a `TypeError`. In YAML, `exclude_if: true` becomes the expression `1`.',
  example: {
    language: 'php',
    wrong: "#[Exclude(if: 'object.getStock()')]",
    right: "#[Exclude(if: 'object.getStock() > 0')]",
  },
  check: whenAny(
    (file) => declarationsOf(file, 'excludeIf'),
    function* (conditions, file) {
      // JMS 1 declares no return type, and takes any value as true or false.
      if (metadataSettings(file.project).jmsVersion.major < 2) return;
      for (const site of evaluatedExpressions(file)) {
        const type = site.declaration.option === 'excludeIf' ? resultType(file, site, site.tree) : undefined;
        if (type === undefined || !NOT_BOOLEAN.includes(type)) continue;
        const message = `This condition is of type ${type}, and JMS throws unless it is a boolean. Compare the value with something.`;
        yield { location: placeOf(site), message };
      }
      for (const {
        declaration: { value, spelling },
        holder,
      } of conditions) {
        if (spelling !== 'yaml' || value.kind !== 'scalar' || holder?.serialized === false) continue;
        const message =
          'JMS casts this to a string, and throws on what is left. Put the expression in quotes, or use "exclude".';
        yield { location: locate(file.path, value), message };
      }
    },
  ),
};

function resultType(
  { project }: CheckedFile,
  { objectClass }: ObjectExpression,
  node: ExpressionNode,
): string | undefined {
  if (node.kind === 'binary') return node.operator === '~' ? 'string' : undefined;
  if (node.kind !== 'constant') return declaredTypeOf(project, node, objectClass);
  return debugType(node.value);
}
