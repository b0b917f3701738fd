import { nearestName } from '../../../rules/advice/wording';
import { placeOfValue, replaceValue } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { didYouMean } from '../../../text/suggest';
import { routeNames } from '../../routing/checking';
import { meantExpression } from './meant-expression';
import { routeUses } from './route-uses';

export const hateoasUnknownRoute: Rule = {
  code: 'hateoas-unknown-route',
  severity: 'error',
  what: 'A link to a route that the application does not have.',
  why: "Symfony's router throws a `RouteNotFoundException` when the object is serialized. Nothing is reported where [the routes cannot all be known](routes.md#when-routes-are-unknown).",
  example: {
    language: 'php',
    wrong: "#[Relation('all', href: new Route('trails_index'))]",
    right: "#[Relation('all', href: new Route('trail_index'))]",
  },
  check: whenAny(routeUses, function* (uses, file) {
    for (const use of uses) {
      const { text } = use.name.string;
      if (use.lookup.status !== 'missing' || meantExpression(text, use.class)) continue;
      const suggestion = suggestionFor(text, routeNames(file.project));
      yield {
        location: placeOfValue(file.path, use.name),
        message: `There is no route "${text}", so serializing throws.${didYouMean(suggestion)}`,
        fixes: () => replaceValue(file.path, use.name, suggestion),
      };
    }
  }),
};

/** A slip, or else the one route whose name only adds a prefix, as a controller or an import does. */
function suggestionFor(name: string, names: readonly string[]): string | undefined {
  const [prefixed, another] = names.filter((each) => each.endsWith(`_${name}`) || each.endsWith(`.${name}`));
  return (another === undefined ? prefixed : undefined) ?? nearestName(name, names);
}
