import { found } from '../../../php/class-info';
import { placeOfValue, replaceValue } from '../../../rules/fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../../../rules/rule';
import { entriesOf, keyOf, textOf } from '../../../text/value-node';
import { brokenRequirement } from '../../routing/checking';
import { requestContext } from '../../routing/generation/request-context';
import { expressionIn, type ExpressionSlot, expressionSlots } from '../expressions';
import { isHateoas2 } from '../library';
import { type CheckedRelation, checkedRelations } from './checked-relations';
import { meantExpression } from './meant-expression';
import { routeUses } from './route-uses';
import { usesRouter } from './uses-router';

export const hateoasMissingExpr: Rule = {
  code: 'hateoas-missing-expr',
  severity: 'warning',
  what: 'An expression in a relation without `expr(...)` around it.',
  why: "Hateoas takes it as plain text and writes it into the output. It is an error where that text makes something throw: as all of a route's `parameters`, as its name or `absolute`, or against a requirement. In Hateoas 3, `excludeIf` works without `expr(...)`.",
  example: {
    language: 'php',
    wrong: "#[Relation('author', embedded: 'object.getAuthor()')]",
    right: "#[Relation('author', embedded: 'expr(object.getAuthor())')]",
  },
  check: whenAny(checkedRelations, function* (relations, file) {
    for (const checked of relations) {
      for (const slot of expressionSlots(checked.relation)) {
        const { role, value } = slot;
        const text = textOf(value);
        if (text === undefined || expressionIn(value) || (role === 'excludeIf' && !isHateoas2(file.project)))
          continue;
        const meant = meantExpression(text, checked.class);
        const effect =
          meant !== undefined || role === 'parameters' ? effectOf(file, checked, slot, text) : undefined;
        if (!effect) continue;
        const cause =
          meant === undefined
            ? '"parameters" must be an array or expr(...)'
            : 'Without expr(...) around it this is plain text';
        yield {
          location: placeOfValue(file.path, value),
          message: `${cause}, so ${effect === 'throws' ? 'serializing throws' : 'Hateoas does not evaluate it'}.`,
          severity: effect === 'throws' ? 'error' : 'warning',
          fixes: () =>
            replaceValue(file.path, value, meant && `expr(${meant})`, { title: 'Wrap in expr(...)' }),
        };
      }
    }
  }),
};

/** Undefined where the text is right as it stands. */
function effectOf(
  file: CheckedFile,
  { relation }: CheckedRelation,
  { role, value }: ExpressionSlot,
  text: string,
): 'throws' | 'goes-on' | undefined {
  if (role === 'parameters') return 'throws';
  if (role === 'absolute') return usesRouter(file.project, relation) ? 'throws' : 'goes-on';
  const use = routeUses(file).find((each) => each.relation === relation);
  const route = use && found(use.lookup);
  if (role === 'route') return route ? undefined : use?.lookup.status === 'missing' ? 'throws' : 'goes-on';
  const entry = entriesOf(relation.route?.parameters).find((each) => each.value === value);
  const name = entry && keyOf(entry);
  const isRefused = route && name !== undefined && brokenRequirement(file.project, route, name, text);
  return isRefused && requestContext(file.project).strict ? 'throws' : 'goes-on';
}
