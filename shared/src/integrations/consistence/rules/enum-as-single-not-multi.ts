import { type ClassInfo, found } from '../../../php/class-info';
import { placeOf, replaceInString } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { ENUM, MULTI_ENUM } from '../enums';
import { consistenceUses } from './consistence-uses';

export const enumAsSingleNotMulti: Rule = {
  code: 'enum-as-single-not-multi',
  severity: 'error',
  what: '`as_single` on a Consistence enum that is not a `MultiEnum` of single enums.',
  why: 'The handler throws, because there are no single values to list.',
  example: {
    language: 'php',
    wrong: "#[Type('enum<App\\Vaccine, as_single>')]",
    right: "#[Type('enum<App\\Vaccines, as_single>')]",
  },
  check: whenAny(consistenceUses, function* (uses) {
    for (const { site, node, target } of uses) {
      const index = node.params.findIndex(
        (parameter) => parameter.kind === 'type' && parameter.name === 'as_single',
      );
      const [before, keyword] = [node.params[index - 1], node.params[index]];
      const named = target && found(target.lookup);
      const cause = named?.isA(ENUM) === 'yes' ? whyNotSplittable(named) : undefined;
      if (!before || !keyword || !cause) continue;
      yield {
        location: placeOf(site, keyword),
        message: `${cause}, so the handler throws on "as_single". Remove it, or name a MultiEnum of single enums.`,
        fixes: () =>
          replaceInString(site, { start: before.end, end: keyword.end }, '', { title: 'Remove as_single' }),
      };
    }
  }),
};

function whyNotSplittable(info: ClassInfo): string | undefined {
  if (info.isA(MULTI_ENUM) === 'no') return `${info.name} is not a MultiEnum`;
  for (let each: ClassInfo | undefined = info; each; each = each.parent) {
    if (each.name === MULTI_ENUM) return `${info.name} does not override getSingleEnumClass()`;
    if (
      each.unreadable.length > 0 ||
      each.ownMethods.some(({ name }) => name.toLowerCase() === 'getsingleenumclass')
    )
      break;
  }
  return undefined;
}
