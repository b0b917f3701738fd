import { found } from '../../../php/class-info';
import { placeOfValue } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { scalarText } from '../../../setup/code/node-values';
import { entriesOf, keyOf } from '../../../text/value-node';
import { brokenRequirement } from '../../routing/checking';
import { requestContext } from '../../routing/generation/request-context';
import { expressionIn } from '../expressions';
import { meantExpression } from './meant-expression';
import { routeUses } from './route-uses';

export const hateoasInvalidRouteParameter: Rule = {
  code: 'hateoas-invalid-route-parameter',
  severity: 'error',
  what: "A route parameter whose fixed value breaks the route's requirement.",
  why: "Symfony's router throws an `InvalidParameterException`. With `strict_requirements` turned off it goes on and the link leads nowhere, which makes this a warning.",
  example: {
    language: 'php',
    wrong: "new Route('hut_show', parameters: ['id' => 'first']) // /huts/{id<\\d+>}",
    right: "new Route('hut_show', parameters: ['id' => 1])",
  },
  check: whenAny(routeUses, function* (uses, file) {
    for (const use of uses) {
      const route = found(use.lookup);
      for (const entry of entriesOf(use.link.parameters)) {
        const [name, text] = [keyOf(entry), scalarText(entry.value)];
        const isLeftOut = entry.value.kind === 'scalar' && entry.value.value === null;
        if (!route || name === undefined || text === undefined || (isLeftOut && route.defaults.has(name)))
          continue;
        if (expressionIn(entry.value) || meantExpression(text, use.class)) continue;
        const requirement = brokenRequirement(file.project, route, name, text);
        if (requirement === undefined) continue;
        const throws = requestContext(file.project).strict;
        yield {
          location: placeOfValue(file.path, entry.value),
          message: `"${name}" must match ${requirement}, so ${throws ? 'serializing throws' : 'the link leads nowhere'}.`,
          severity: throws ? 'error' : 'warning',
        };
      }
    }
  }),
};
