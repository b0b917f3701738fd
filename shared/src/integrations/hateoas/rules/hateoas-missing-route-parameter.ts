import { found } from '../../../php/class-info';
import { nearestName } from '../../../rules/advice/wording';
import { placeOfValue, replaceValue } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { entriesOf, keyOf, type ValueNode } from '../../../text/value-node';
import { mandatoryParameters } from '../../routing/checking';
import { type RoutePattern, variablesOf } from '../../routing/route';
import { addParameters } from './add-parameter';
import { routeUses } from './route-uses';

export const hateoasMissingRouteParameter: Rule = {
  code: 'hateoas-missing-route-parameter',
  severity: 'error',
  what: 'A link that gives no value for a placeholder of its route, and the route has no default.',
  why: "Symfony's router throws a `MissingMandatoryParametersException` when the object is serialized.",
  example: {
    language: 'php',
    wrong: "new Route('trail_show') // /trails/{slug}",
    right: "new Route('trail_show', parameters: ['slug' => 'expr(object.slug)'])",
  },
  check: whenAny(routeUses, function* (uses, file) {
    for (const use of uses) {
      const route = found(use.lookup);
      const { parameters } = use.link;
      const entries = entriesOf(parameters);
      if (
        !route ||
        (parameters && parameters.kind !== 'array') ||
        entries.some(({ key }) => key?.kind === 'unknown')
      )
        continue;
      const missing = mandatoryParameters(file.project, route).filter(
        (name) => !entries.some((entry) => keyOf(entry) === name),
      );
      const [first, second] = missing;
      if (first === undefined) continue;
      const stray = second === undefined ? strayKey(route, parameters, first) : undefined;
      const names = missing.map((name) => `"${name}"`).join(' and ');
      yield {
        location: placeOfValue(file.path, use.name),
        message: `The route ${route.host}${route.path} needs ${names}, so serializing throws.`,
        fixes: () => [
          ...(stray
            ? replaceValue(file.path, stray, first, { title: `Rename the parameter to ${first}` })
            : []),
          ...addParameters(file, use, missing),
        ],
      };
    }
  }),
};

/** The key that was likely meant for the placeholder: a similar one, or the only one that the route does not know. */
function strayKey(
  route: RoutePattern,
  parameters: ValueNode | undefined,
  wanted: string,
): ValueNode | undefined {
  const known = [...variablesOf(route), ...route.defaults.keys()];
  const strays = entriesOf(parameters).filter((entry) => entry.key && !known.includes(keyOf(entry) ?? ''));
  const similar = strays.find((entry) => nearestName(keyOf(entry) ?? '', [wanted]));
  return (similar ?? (strays.length === 1 ? strays[0] : undefined))?.key;
}
