import { found, lineageOf, type ClassInfo } from '../../php/class-info';
import { timeZoneNames } from '../../runtime/date/zones';
import { concreteSubtypes } from '../../samples/class-names';
import { elementsOf, expectedFor, impliedClass, type Expected } from '../../samples/expected-types';
import { VALUE_EXAMPLES } from '../../samples/read-values';
import { classOf, valueKindOfClass } from '../../samples/value-classes';
import { isConcrete } from '../../project/classes/subtypes';
import { typeShape } from '../../shape/type-shape';
import type { Wire } from '../../shape/wire';
import { namedType } from '../../type-expression/jms-type';
import { around } from '../completion/item';
import { bestMatches } from '../completion/ranking';
import { printProperty } from '../php-text';
import type { Container, JsonCursor } from './json-cursor';
import { jsonOf, UNFILLED, valueOffer, type Offer } from './json-offers';

const KEYWORDS = {
  '@value': 'the value of a date, an enum or a collection',
  '@zone': "a date's time zone",
  '@class': "the object's class",
  '@id': 'a name, to refer to this object again',
  '@ref': 'the object with this "@id"',
};

function keyword(label: keyof typeof KEYWORDS): Offer {
  return {
    label,
    kind: 'option',
    detail: KEYWORDS[label],
    value: label === '@value' ? UNFILLED : around('"', '"'),
  };
}

/** The class of an object in braces. A collection counts, since its `@value` may be still to come. */
function classIn(
  { project }: Wire,
  expected: Expected,
  { members }: Container,
  hasValue: boolean,
): ClassInfo | undefined {
  const name = members.get('@class') || impliedClass(project, expected, hasValue);
  return name === undefined ? undefined : found(project.classes.find(name));
}

function expectedBelow(wire: Wire, expected: Expected, container: Container): Expected {
  const { isList, key = '', members } = container;
  const info = isList ? undefined : classIn(wire, expected, container, members.has('@value'));
  if (!info) return elementsOf(expected);
  if (key === '@value') return elementsOf(expected).map((element) => namedType('array', element));
  const member = found(info.findProperty(key));
  return member ? expectedFor(wire.project, info, member) : [];
}

function keysOf(info: ClassInfo | undefined, { members }: Container): Offer[] {
  const kind = info && valueKindOfClass(info);
  const properties = info && !kind ? lineageOf(info).flatMap(({ ownProperties }) => ownProperties) : [];
  const own = properties
    .filter(({ summary }) => !summary.static)
    .map(({ name, summary }): Offer => ({
      label: name,
      kind: 'property',
      detail: printProperty(summary),
      value: UNFILLED,
    }));
  return [
    ...(info && !isConcrete(info) ? [keyword('@class')] : []),
    ...(kind ? [keyword('@value')] : own),
    ...(kind === 'date' ? [keyword('@zone')] : []),
    keyword('@class'),
    keyword('@id'),
    ...(members.size === 0 ? [keyword('@ref')] : []),
  ];
}

/** What `@value` can be for a class. */
function contentsOf(wire: Wire, info: ClassInfo): Offer[] {
  const kind = valueKindOfClass(info);
  if (kind === 'enum')
    return info.constants
      .filter(({ summary }) => summary.isCase)
      .map(({ name }) => ({ ...valueOffer(name, info.name), kind: 'constant' }));
  if (kind === 'consistence') {
    const shape = typeShape(wire, namedType('enum', namedType(info.name)));
    return shape.kind === 'values' ? shape.values.map(({ value }) => valueOffer(value, info.name)) : [];
  }
  if (kind === 'items') return [{ label: '[]', kind: 'value', value: around('[', ']') }];
  return kind && kind !== 'uid' ? [valueOffer(VALUE_EXAMPLES[kind].slice(1, -1), info.name)] : [];
}

function classesFor({ project }: Wire, expected: Expected): ClassInfo[] {
  return expected
    .flatMap((type) => classOf(project, type) ?? [])
    .flatMap((info) => [info, ...(info.builtIn ? [] : concreteSubtypes(project, info))])
    .filter(isConcrete);
}

function valuesFor(wire: Wire, expected: Expected): Offer[] {
  const has = (pattern: RegExp): boolean => expected.some(({ name }) => pattern.test(name));
  const objects = classesFor(wire, expected).flatMap((info): Offer[] => {
    const named = `{"@class": ${jsonOf(info.name)}`;
    const start = impliedClass(wire.project, expected, true) === info.name ? '{' : `${named}, `;
    if (!valueKindOfClass(info))
      return [{ label: info.name, kind: 'class', value: around(start === '{' ? start : named, '}') }];
    return contentsOf(wire, info).map(({ value: { newText, caret }, ...rest }) => {
      const before = `${start}"@value": `;
      return {
        ...rest,
        value: {
          newText: `${before}${newText}}`,
          caret: caret === undefined ? undefined : before.length + caret,
        },
      };
    });
  });
  return [
    ...objects,
    ...(has(/^bool(ean)?$/) ? [valueOffer(true), valueOffer(false)] : []),
    ...(/^(array|list|iterable)$/.test(expected.find(({ name }) => name !== 'null')?.name ?? '')
      ? [{ label: '[]', kind: 'value' as const, value: around('[', ']') }]
      : []),
    ...(has(/^null$/) ? [valueOffer(null)] : []),
  ];
}

function keywordValues(
  wire: Wire,
  expected: Expected,
  object: Container,
  before: string,
  typed: string,
): Offer[] | undefined {
  const info = classIn(wire, expected, object, true);
  if (object.key === '@value') return info && contentsOf(wire, info);
  if (object.key === '@zone') return [...timeZoneNames()].map((name) => valueOffer(name));
  if (object.key === '@ref')
    return [...before.matchAll(/"@id"\s*:\s*"([^"\\]*)"/g)].map(([, id = '']) => valueOffer(id));
  if (object.key !== '@class') return undefined;
  const fitting = classesFor(wire, expected).map(({ name }) => name);
  const names = fitting.length > 0 ? fitting : bestMatches(typed, [wire.project.classes.ownNames()]).names;
  return names.map((name) => ({ ...valueOffer(name), kind: 'class' }));
}

/** Properties by their PHP names, the classes that fit, and the cases of enums. */
export function sampleOffers(
  wire: Wire,
  root: Expected,
  text: string,
  { containers, role, word }: JsonCursor,
): Offer[] {
  const innermost = containers.at(-1);
  const expected = containers
    .slice(0, -1)
    .reduce((above, container) => expectedBelow(wire, above, container), root);
  if (!innermost) return valuesFor(wire, root);
  if (role === 'key') return keysOf(classIn(wire, expected, innermost, true), innermost);
  const typed = text.slice(word.start, word.end).replaceAll('"', '').replaceAll('\\\\', '\\');
  return (
    keywordValues(wire, expected, innermost, text.slice(0, word.start), typed) ??
    valuesFor(wire, expectedBelow(wire, expected, innermost))
  );
}
