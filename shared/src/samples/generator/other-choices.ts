/** What else a property could hold, once its generated value has made code throw. */
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { debugType } from '../../runtime/coercion';
import type { Interpreter } from '../../runtime/evaluator/interpreter';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { itemTypeOf } from '../../shape/holdings';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { concreteSubtypes } from '../class-names';
import { classOf } from '../value-classes';
import type { Choice, SampleField } from './choices';
import { methodFacts } from './method-facts';
import { admits } from './slots';
import { methodsOf, valuesInCode, type Clue } from './values-in-code';
import { plausibleString, UUIDS } from './vocabulary';

const MOST_OF_A_KIND = 4;
const MOST_KEYS = 20;
/** Text that code commonly parses. */
const FORMS = ['{"key":"value"}', '1', '2024-03-09', 'https://example.com', 'en', ...UUIDS.slice(0, 1)];
const PLAIN_TYPES = ['string', 'int', 'array', 'float', 'bool'];

function otherScalars(project: Project, interpreter: Interpreter, field: SampleField, clue: Clue): Choice[] {
  const current = field.values.find((value) => value !== undefined && value !== null);
  if (current === undefined || current instanceof PhpArray) return [];
  if (typeof current === 'boolean') return [{ value: !current }];
  const fits = (value: PhpValue): boolean => debugType(value) === debugType(current) && value !== current;
  const values = [
    ...valuesInCode(project, interpreter, field, clue).flatMap((kind) =>
      kind.filter(fits).slice(0, MOST_OF_A_KIND),
    ),
    ...[...FORMS, 1n, 0n, 1, 0].filter(fits),
  ];
  return [...new Set(values)].map((value) => ({ value }));
}

/** The classes that the owner's code creates, and that have the method which was called on something else. */
function classesWithMethod(project: Project, { info }: SampleField, { message }: Clue): JmsType[] {
  const method = /member function (\w+)\(\) on/.exec(message)?.[1];
  if (method === undefined) return [];
  const names = new Set(methodsOf([info]).flatMap((each) => [...methodFacts(each).createdClasses]));
  return [...names]
    .filter((name) => {
      const created = found(project.classes.find(name));
      return created && found(created.findMethod(method));
    })
    .map((name) => namedType(name));
}

function someSubtypes(project: Project, type: JmsType | undefined): JmsType[] {
  const info = type && classOf(project, type);
  const subtypes = info && !info.builtIn ? concreteSubtypes(project, info) : [];
  return subtypes.slice(0, MOST_OF_A_KIND).map(({ name }) => namedType(name));
}

function isPlainArray(value: PhpValue | undefined): boolean {
  return value instanceof PhpArray && !value.keys().some((key) => String(key).startsWith('@'));
}

/** For an array that is read by name: it gets the words that its class spells out as keys. */
function withKeysInCode({ info }: SampleField): PhpArray {
  const words = methodsOf([info]).flatMap((method) => [...methodFacts(method).literals]);
  const keys = words.flatMap((word) => (typeof word === 'string' && /^[a-z]\w*$/i.test(word) ? [word] : []));
  return PhpArray.from(
    keys.slice(0, MOST_KEYS).map((name) => [name, plausibleString({ name, owner: '', variant: 0 })]),
  );
}

/** A list of other items, or with keys where it had none. */
function otherItems(project: Project, field: SampleField, guessed: readonly JmsType[]): Choice[] {
  const { slot, values } = field;
  const container = slot.types.find((type) => type.name !== 'enum' && itemTypeOf(type));
  const items = container ? someSubtypes(project, itemTypeOf(container)) : guessed;
  const isList = values.some((value) => value instanceof PhpArray && value.size > 0 && value.isList());
  const listOf = (item: JmsType): Choice => ({
    slot: { types: [namedType(container?.name ?? 'array', item)], mapped: undefined, mayHoldObjects: false },
  });
  const isUntyped = !container && isList;
  return [
    ...items.map(listOf),
    ...(isList ? [{ slot: { needsKeys: true } }] : []),
    ...(!container && values.some(isPlainArray) ? [{ value: withKeysInCode(field) }] : []),
    ...(isUntyped
      ? [...['int', 'array'].map((name) => listOf(namedType(name))), { value: new PhpArray() }]
      : []),
  ];
}

function isLacking(value: PhpValue | undefined): boolean {
  const items = value instanceof PhpArray ? (value.get('@value') ?? value) : value;
  return items === undefined || items === null || (items instanceof PhpArray && items.size === 0);
}

/** The likeliest first. Null is never one: it would hide a getter that fails for every value. */
export function otherChoices(
  project: Project,
  interpreter: Interpreter,
  field: SampleField,
  clue: Clue,
): Choice[] {
  const { slot, values } = field;
  const guessed = classesWithMethod(project, field, clue);
  const types = [
    ...slot.types.slice(1).filter(({ name }) => name !== slot.types[0]?.name),
    ...someSubtypes(project, slot.types[0]),
    ...(slot.types.length === 0
      ? [...guessed, ...PLAIN_TYPES.filter((name) => admits(slot, name)).map((name) => namedType(name))]
      : []),
  ];
  const ofType = [...new Map(types.map((type) => [type.name, type])).values()].map((type) => ({
    slot: { types: [type], isNeeded: true },
  }));
  const scalars = otherScalars(project, interpreter, field, clue);
  return [
    ...(values.some(isLacking) ? [{ slot: { isNeeded: true, isNullable: false, isDemanded: true } }] : []),
    ...otherItems(project, field, guessed),
    ...(/ must be of type .*(?<!null) (?:given|returned)/.test(clue.message)
      ? [...ofType, ...scalars]
      : [...scalars, ...ofType]),
  ];
}
