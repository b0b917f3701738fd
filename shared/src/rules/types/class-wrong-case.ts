import type { ClassInfo } from '../../php/class-info';
import { flatMapped, NONE } from '../../text/lists';
import type { Span } from '../../text/span';
import { builtInType } from '../../types/catalogue';
import { handlerTypes } from '../../types/lookup';
import { enumUses } from '../enums/enum-uses';
import { placeOf, replaceInString } from '../fixes/replace';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { type TypeSite, typeUses } from '../subjects/type-sites';

export const classWrongCase: Rule = {
  code: 'class-wrong-case',
  severity: 'error',
  what: 'A class in a type whose upper and lower case differ from its declaration.',
  why: 'Composer does not find the class under that name, so deserializing throws unless something has loaded it before. Handlers match the exact name, so `datetime` is written as an empty object.',
  example: { language: 'php', wrong: "#[Type('App\\Crew\\sailor')]", right: "#[Type('App\\Crew\\Sailor')]" },
  check: whenAny(miscasedClasses, function* (names, file) {
    for (const { site, span, info } of names) {
      const { name, builtIn } = info;
      const hasHandler = builtInType(name) !== undefined || handlerTypes(file.project).has(name);
      const { message, severity } = consequence(site, hasHandler, builtIn);
      yield {
        location: placeOf(site, span),
        message: `${message} Write "${name}".`,
        severity,
        fixes: () => replaceInString(site, span, name, { safe: true }),
      };
    }
  }),
};

function miscasedClasses(file: CheckedFile): { site: TypeSite; span: Span; info: ClassInfo }[] {
  const types = flatMapped(typeUses(file), ({ site, node, lookup }) =>
    lookup.kind === 'class' && lookup.class.name !== node.name
      ? [{ site, span: node.nameSpan, info: lookup.class }]
      : NONE,
  );
  const enums = flatMapped(enumUses(file), ({ site, target }) =>
    target?.lookup.status === 'found' && target.lookup.value.name !== target.name
      ? [{ site, span: target.span, info: target.lookup.value }]
      : NONE,
  );
  return [...types, ...enums];
}

function consequence(
  site: TypeSite,
  hasHandler: boolean,
  builtIn: boolean,
): Pick<Finding, 'message' | 'severity'> {
  if (site.deserializes && !builtIn) {
    return {
      severity: 'error',
      message: 'The class is not autoloaded in this case, so deserializing throws.',
    };
  }
  return hasHandler
    ? {
        severity: 'warning',
        message: 'JMS finds no handler for the name in this case, and treats the value as a plain object.',
      }
    : {
        severity: 'info',
        message: 'The name differs in case, which works only while the class is already loaded.',
      };
}
