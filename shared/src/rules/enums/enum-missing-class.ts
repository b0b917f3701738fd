import { found } from '../../php/class-info';
import { soleTypeName } from '../../php/type-hints';
import { didYouMean } from '../../text/suggest';
import { classMeantInScope, nearestClass } from '../advice/class-names';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { typeOfValueRead } from '../subjects/mapped-members';
import { whenDeserializing } from '../subjects/type-sites';
import { enumUses } from './enum-uses';

export const enumMissingClass: Rule = {
  code: 'enum-missing-class',
  severity: 'error',
  what: 'An `enum<…>` whose class does not exist, or is not written with its full name.',
  why: "JMS throws when it deserializes the value. Consistence's handler also throws when it serializes.",
  example: { language: 'php', wrong: "#[Type('enum<Hull>')]", right: "#[Type('enum<App\\Fleet\\Hull>')]" },
  check: whenAny(enumUses, function* (uses, file) {
    const { project } = file;
    for (const { site, target, handler } of uses) {
      if (target?.lookup.status !== 'missing') continue;
      const inScope = classMeantInScope(project, target.name, site.scope);
      const declared = site.holder && soleTypeName(typeOfValueRead(site.holder));
      const declaredEnum = declared ? found(project.classes.find(declared)) : undefined;
      const suggestion =
        nearestClass(project, target.name, site.scope) ??
        (declaredEnum?.summary.kind === 'enum' ? declaredEnum.name : undefined);
      const severity = handler === 'native' ? whenDeserializing(site) : 'error';
      const cause = inScope ? ': JMS ignores namespaces and imports in types' : '';
      const effect = severity === 'error' ? 'JMS throws on it' : 'JMS ignores it while it only serializes';
      yield {
        location: placeOf(site, target.span),
        message: `The enum "${target.name}" does not exist${cause}. ${effect}.${didYouMean(suggestion)}`,
        severity,
        fixes: () => replaceInString(site, target.span, suggestion, { safe: inScope !== undefined }),
      };
    }
  }),
};
