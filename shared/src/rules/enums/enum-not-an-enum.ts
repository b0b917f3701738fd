import { found } from '../../php/class-info';
import { placeOf } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { whenDeserializing } from '../subjects/type-sites';
import { enumUses } from './enum-uses';

export const enumNotAnEnum: Rule = {
  code: 'enum-not-an-enum',
  severity: 'error',
  what: 'An `enum<…>` whose class is not a PHP enum.',
  why: 'JMS throws a `ReflectionException` when it deserializes, and a `TypeError` when it serializes an object of that class.',
  example: {
    language: 'php',
    wrong: "#[Type('enum<App\\Fleet\\Ferry>')]",
    right: "#[Type('App\\Fleet\\Ferry')]",
  },
  check: whenAny(enumUses, function* (uses) {
    for (const { site, target, handler } of uses) {
      const named = target && found(target.lookup);
      if (handler !== 'native' || !target || !named || named.summary.kind === 'enum') continue;
      // Any enum may implement an interface, and serializing asks only the value.
      const isInterface = named.summary.kind === 'interface';
      if (isInterface && !site.deserializes) continue;
      yield {
        location: placeOf(site, target.span),
        message: `${named.name} is not a PHP enum, so JMS throws. Name an enum, or use the class itself as the type.`,
        severity: isInterface ? whenDeserializing(site) : 'error',
      };
    }
  }),
};
