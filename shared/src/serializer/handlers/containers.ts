/** Collections, iterators and `stdClass`. */
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import { ARRAY_COLLECTION, COLLECTION } from '../../runtime/library/classes/array-collection';
import { COLLECTION_TYPES, HANDLERS } from '../../runtime/library/classes/jms-handlers';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { metadataSettings } from '../../setup';
import { lacksPackage } from '../../setup/availability';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { argumentError } from '../exceptions';
import { adHocProperty } from '../properties';
import type { ObjectLayout, Serialization, TypeHandler } from '../run';
import { itemsOf } from '../write/items';
import { requireSubject } from './subject';

const PLAIN_OBJECT: ObjectLayout = { isList: false, isMap: false, xmlRoot: {}, xmlNamespaces: new Map() };

function asArray({ params }: JmsType): JmsType {
  return namedType('array', ...params);
}

/** The container itself does not count as an object being visited. */
function writeItems(run: Serialization, container: PhpValue, items: PhpArray, type: JmsType): PhpValue {
  run.trail.leave(container);
  const result = run.writer.array(items, asArray(type));
  run.trail.enter(container);
  return result;
}

function readInto(className: string): NonNullable<TypeHandler['deserialize']> {
  return (run, data, type) =>
    run.env.interpreter.construct(className, [run.reader.array(data, asArray(type))]);
}

/** Whether it throws depends on the docblocks of the installed doctrine/collections. */
function noteInspection({ env, options }: Serialization): void {
  const canExclude = options.groups !== undefined || options.version !== undefined || options.maxDepthChecks;
  if (!canExclude || !env.settings.inspectsCollections || !metadataSettings(env.project).docblockTypes)
    return;
  env.notes.add({
    kind: 'not-evaluated',
    message:
      "With groups, a version or depth checks, the bundle infers types from the docblocks of the collection's own class, and may throw on them. handlers.array_collection.initialize_excluded prevents that.",
  });
}

function writeCollection(run: Serialization, data: PhpValue, type: JmsType): PhpValue {
  const method = `${HANDLERS}ArrayCollectionHandler::serializeCollection`;
  const collection = requireSubject(run, data, method, 'collection', COLLECTION);
  noteInspection(run);
  const { interpreter } = run.env;
  const items = itemsOf(interpreter, interpreter.callMethod(collection, 'toArray', []), asArray(type));
  return writeItems(run, collection, items, type);
}

function writeIterable(run: Serialization, data: PhpValue, type: JmsType): PhpValue {
  const { interpreter } = run.env;
  if (!(data instanceof PhpArray) && !interpreter.isInstance(data, 'Traversable')) {
    const method = `${HANDLERS}IteratorHandler::serializeIterable`;
    throw argumentError({ method, position: 2, name: 'iterable', type: 'iterable' }, data);
  }
  return writeItems(run, data, itemsOf(interpreter, data, namedType('iterable')), type);
}

function readGenerator(): PhpValue {
  throw new NotEvaluated('a Generator reads its data only when it is iterated');
}

function writeStdClass(run: Serialization, data: PhpValue): PhpValue {
  const object = requireSubject(
    run,
    data,
    `${HANDLERS}StdClassHandler::serializeStdClass`,
    'stdClass',
    'stdClass',
  );
  run.writer.beginObject(PLAIN_OBJECT);
  for (const [name, value] of run.env.interpreter.castToArray(object)) {
    if (typeof name !== 'string') {
      const method = 'JMS\\Serializer\\Metadata\\StaticPropertyMetadata::__construct';
      throw argumentError({ method, position: 2, name: 'fieldName', type: 'string' }, name);
    }
    run.writer.property(adHocProperty('stdClass', name), value);
  }
  return run.writer.endObject(PLAIN_OBJECT);
}

export const collectionHandler: TypeHandler = {
  types: COLLECTION_TYPES,
  serialize: writeCollection,
  deserialize(run, data, type) {
    if (lacksPackage(run.env.project, 'doctrine/collections'))
      throw new PhpThrow('Error', `Class "${ARRAY_COLLECTION}" not found`);
    return readInto(ARRAY_COLLECTION)(run, data, type);
  },
};

export const containerHandlers: readonly TypeHandler[] = [
  collectionHandler,
  { types: ['Iterator', 'ArrayIterator'], serialize: writeIterable, deserialize: readInto('ArrayIterator') },
  { types: ['Generator'], serialize: writeIterable, deserialize: readGenerator },
  { types: ['stdClass'], serialize: writeStdClass },
];
