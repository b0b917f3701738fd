import { found, type ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import { ARRAY_COLLECTION } from '../runtime/library/classes/array-collection';
import { enumClassOf } from '../shape/holdings';
import type { JmsType } from '../type-expression/jms-type';

/** The kinds of object that a sample gives by an `@value` rather than by their properties. */
export type ValueKind = 'date' | 'interval' | 'zone' | 'enum' | 'consistence' | 'uid' | 'items';

const KINDS_BY_ANCESTOR = new Map<string, ValueKind>([
  ['DateTimeInterface', 'date'],
  ['DateInterval', 'interval'],
  ['DateTimeZone', 'zone'],
  ['Consistence\\Enum\\Enum', 'consistence'],
  ['Symfony\\Component\\Uid\\AbstractUid', 'uid'],
  [ARRAY_COLLECTION, 'items'],
  ['ArrayIterator', 'items'],
  ['ArrayObject', 'items'],
]);

export function valueKindOf(isA: (ancestor: string) => boolean): ValueKind | undefined {
  if (isA('UnitEnum')) return 'enum';
  return [...KINDS_BY_ANCESTOR].find(([ancestor]) => isA(ancestor))?.[1];
}

export function valueKindOfClass(info: ClassInfo): ValueKind | undefined {
  return info.summary.kind === 'enum' ? 'enum' : valueKindOf((ancestor) => info.isA(ancestor) === 'yes');
}

const COLLECTION_TYPE = /^(?:ArrayCollection|Doctrine\\.*\\(?:Readable|Persistent)?Collection)$/;

/** The class whose objects stand for a type that is an interface or one of JMS's own names. */
const USUAL_CLASSES = new Map([
  ['DateTimeInterface', 'DateTime'],
  ['Iterator', 'ArrayIterator'],
  ['Traversable', 'ArrayIterator'],
  ['Generator', 'ArrayIterator'],
  ['IteratorAggregate', 'ArrayObject'],
  ['object', 'stdClass'],
]);

/** The name of the class that a type's values have, if it is a class at all. */
export function classNameOf(type: JmsType): string {
  const { name } = type;
  if (name === 'enum') return enumClassOf(type) ?? name;
  return COLLECTION_TYPE.test(name) ? ARRAY_COLLECTION : (USUAL_CLASSES.get(name) ?? name);
}

export function classOf(project: Project, type: JmsType): ClassInfo | undefined {
  return found(project.classes.find(classNameOf(type)));
}
