import { withAncestorsAndTraits } from '../../calls/classes';
import { valueOf } from '../../metadata/php-values';
import { numericValue } from '../../runtime/coercion';
import { subtypesOf } from '../../project/classes/subtypes';
import type { ValueNode } from '../../text/value-node';
import { placeOf } from '../fixes/replace';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { deserializedProperties } from '../subjects/deserialized-classes';
import { plainClass } from '../subjects/plain-class';
import { isToMany, isUsedAs, untypedProperties, type UntypedProperty } from './untyped-properties';

type Clash = Pick<Finding, 'severity'> & { readonly effect: string };

export const typeContradictsDefault: Rule = {
  code: 'type-contradicts-default',
  severity: 'warning',
  what: 'A type that cannot hold the default value of a property for which PHP declares no type.',
  why: 'JMS writes text that is not a number as 0, and throws where a collection, a date or an object is still an array or a scalar, which is an error. A default that the constructor replaces is not reported, and one that a setter, Doctrine or deserializing may replace is information.',
  example: {
    language: 'php',
    wrong: "#[Type('int')]\npublic $grade = 'extra';",
    right: "#[Type('string')]\npublic $grade = 'extra';",
  },
  check: whenAny(untypedProperties, function* (uses, file) {
    for (const use of uses) {
      const { site, node, property } = use;
      const written = property.summary.default;
      if (!written || use.isContainer) continue;
      const clash = clashOf(file, use, valueOf(file.project, written, property.source, use.class));
      if (!clash || isSetByConstructor(file, use)) continue;
      const text = property.source.file.text.slice(written.start, written.end);
      yield {
        location: placeOf(site, node.nameSpan),
        message: `$${property.name} starts as ${text.length > 40 ? 'a value of another kind' : text}, so with the type "${node.name}" ${clash.effect}. Make the two agree.`,
        severity: clash.severity === 'error' && mayBeReplaced(file, use) ? 'info' : clash.severity,
      };
    }
  }),
};

function clashOf(
  { project }: CheckedFile,
  { node, lookup }: UntypedProperty,
  value: ValueNode,
): Clash | undefined {
  if (
    value.kind === 'unknown' ||
    value.kind === 'object' ||
    (value.kind === 'scalar' && value.value === null)
  )
    return undefined;
  const type = lookup.kind === 'built-in' ? lookup.type : undefined;
  const needsObject = type
    ? type.family === 'date' || type.family === 'interval' || type.name.endsWith('Collection')
    : plainClass(project, node.name) !== undefined;
  if (needsObject) return { effect: 'serializing a new object throws', severity: 'error' };
  const isNumber = type?.family === 'int' || type?.family === 'float';
  if (value.kind === 'array')
    return isNumber || type?.family === 'string'
      ? { effect: `JMS writes ${isNumber ? '0 or 1' : '"Array"'}` }
      : undefined;
  if (value.kind === 'scalar')
    return type?.family === 'int' && typeof value.value === 'number' && !Number.isInteger(value.value)
      ? { effect: 'JMS drops the fraction' }
      : undefined;
  const { text } = value.string;
  if (isNumber && text !== '' && numericValue(text) === undefined) return { effect: 'the text is lost' };
  return type?.family === 'bool' && /^(?:false|no?|off)$/i.test(text)
    ? { effect: 'JMS writes true' }
    : undefined;
}

/** Also by a method that it calls, or by a parent's or a subclass's. A promoted parameter's default is only what callers may omit. */
function isSetByConstructor({ project }: CheckedFile, use: UntypedProperty): boolean {
  const { name } = use.property;
  const sets = new RegExp(String.raw`\$this->(?:${name}\s*=[^=]|(?:set${name}|init\w*)\()`, 'i');
  return [...withAncestorsAndTraits(use.class), ...subtypesOf(project, use.class.name)].some(
    ({ ownMethods }) =>
      ownMethods.some(
        ({ name: method, summary: { body }, source }) =>
          method === '__construct' && body && sets.test(source.file.text.slice(body.start, body.end)),
      ),
  );
}

function mayBeReplaced(file: CheckedFile, use: UntypedProperty): boolean {
  return (
    isUsedAs(use, '=[^=]') ||
    isToMany(use) ||
    use.property.summary.promoted ||
    deserializedProperties(file).some(({ property }) => property === use.site.holder?.property)
  );
}
