import { builtInType } from '../../types/catalogue';
import { handlerTypes } from '../../types/lookup';
import { placeOf, replaceInString } from '../fixes/replace';
import type { Finding, Rule } from '../rule';
import { type TypeSite, typeUses } from '../subjects/type-sites';

export const classWrongCase: Rule = {
  code: 'class-wrong-case',
  severity: 'error',
  what: 'A class in a type whose upper and lower case differ from its declaration.',
  why: 'Composer does not find the class under that name, so deserializing throws unless something has loaded it before. Handlers match the exact name, so `datetime` is written as an empty object.',
  example: { language: 'php', wrong: "#[Type('App\\Crew\\sailor')]", right: "#[Type('App\\Crew\\Sailor')]" },
  *check(file) {
    for (const { site, node, lookup } of typeUses(file)) {
      if (lookup.kind !== 'class' || lookup.class.name === node.name) continue;
      const { name, builtIn } = lookup.class;
      const hasHandler = builtInType(name) !== undefined || handlerTypes(file.project).has(name);
      const { message, severity } = consequence(site, hasHandler, builtIn);
      yield {
        location: placeOf(site, node.nameSpan),
        message: `${message} Write "${name}".`,
        severity,
        fixes: () => replaceInString(site, node.nameSpan, name, { safe: true }),
      };
    }
  },
};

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
