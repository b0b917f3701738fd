/** The writers and readers as the visitors that handlers and listeners know. */
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import * as p from '../../runtime/library/parameters';
import type { NativeClass } from '../../runtime/native';
import { PhpObject, type PhpValue } from '../../runtime/value';
import { metadataSettings } from '../../setup';
import { jmsError } from '../exceptions';
import type { Deserialization, Run, ScalarKind, Serialization } from '../run';
import { JsonWriter } from '../write/json-writer';
import { XmlWriter } from '../write/xml-writer';
import { domObject } from '../xml/dom-objects';
import { requireElement } from './dom';
import { Facade, nativeMethods, type Methods } from './facade';
import { classFromPhp, metadataObject, propertyFromPhp } from './metadata';
import { navigatorObject } from './navigator';
import { withoutOpaque } from './opaque-results';

const JMS = 'JMS\\Serializer\\';
const FORMAT_NAMES = { json: 'Json', xml: 'Xml', yml: 'Yaml' };

const visitors = new Facade<Run>();

export function visitorObject(run: Run): PhpObject {
  const isStrict = run.format === 'json' && run.env.settings.strictJson;
  const role = run.direction === 'serialize' ? 'Serialization' : `Deserialization${isStrict ? 'Strict' : ''}`;
  return visitors.objectFor(run, `${JMS}${FORMAT_NAMES[run.format]}${role}Visitor`);
}

export function serializationOf(self: PhpValue): Serialization | undefined {
  const run = visitors.targetOf(self);
  return run?.direction === 'serialize' ? run : undefined;
}

export function deserializationOf(self: PhpValue): Deserialization | undefined {
  const run = visitors.targetOf(self);
  return run?.direction === 'deserialize' ? run : undefined;
}

export function ownRun<Walk extends Run>(run: Walk | undefined): Walk {
  if (!run) throw new NotEvaluated('one of JMS’s handlers is given a visitor that is not this preview’s');
  return run;
}

function isLegacy({ env, format }: Run): boolean {
  return format === 'yml' || metadataSettings(env.project).jmsVersion.major < 2;
}

/** JMS 1.x declares no type for the data. */
function writesScalar(kind: ScalarKind, parameter: p.Parameter<PhpValue>): Methods<Serialization>[string] {
  return (run, args) =>
    run.writer.scalar(kind, isLegacy(run) ? args.value(0) : args.typed(0, 'data', parameter), args.type(1));
}

const writing: Methods<Serialization> = {
  visitNull: ({ writer }) => writer.null(),
  visitString: writesScalar('string', p.string),
  visitInteger: writesScalar('int', p.int64),
  visitDouble: writesScalar('float', p.float),
  visitBoolean: writesScalar('bool', p.bool),
  visitArray: ({ writer }, args) => writer.array(args.typed(0, 'data', p.array), args.type(1)),
  startVisitingObject: ({ writer }, args) => void writer.beginObject(classFromPhp(args.value(0))),
  endVisitingObject: ({ writer }, args) => writer.endObject(classFromPhp(args.value(0))),
  visitProperty(run, args) {
    const metadata = args.value(0);
    // JMS 1.x takes the object, and reads a static property's value from the metadata.
    const own = isLegacy(run) && metadata instanceof PhpObject ? metadata.properties.get('value') : undefined;
    if (
      run.format === 'xml' &&
      metadata instanceof PhpObject &&
      metadata.properties.get('serializedName') === null
    )
      throw new NotEvaluated('a property without a serializedName is not supported in XML');
    return void run.writer.property(propertyFromPhp(metadata), own === undefined ? args.value(1) : own);
  },
  getNavigator: navigatorObject,
};

const writingJson: Methods<{ run: Serialization; writer: JsonWriter }> = {
  hasData: ({ writer }, args) => (writer.members.get(args.text(0, 'key')) ?? null) !== null,
  setData: ({ run, writer }, args) =>
    void writer.members.set(args.text(0, 'key'), withoutOpaque(run, args.value(1))),
  addData({ run, writer }, args) {
    const key = args.text(0, 'key');
    if (!isLegacy(run))
      throw new PhpThrow('Error', `Call to undefined method ${JMS}JsonSerializationVisitor::addData()`);
    if (writer.members.has(key))
      throw jmsError('InvalidArgumentException', `There is already data for "${key}".`);
    return void writer.members.set(key, withoutOpaque(run, args.value(1)));
  },
};

const writingXml: Methods<XmlWriter> = {
  visitSimpleString: (writer, args) => writer.plainText(args.cast(0)),
  getDocument: ({ cursor }) => domObject(cursor.document),
  getCurrentNode: ({ cursor }) => domObject(cursor.open.at(-1)),
  setCurrentNode: ({ cursor }, args) => void cursor.open.push(requireElement(args.value(0))),
  setCurrentAndRootNode: ({ cursor }, args) => void cursor.openRoot(requireElement(args.value(0))),
  revertCurrentNode({ cursor }) {
    cursor.close();
    return domObject(cursor.open.at(-1));
  },
  createRoot({ cursor }, args) {
    const shape = args.value(0) === null ? undefined : classFromPhp(args.value(0));
    const fallback = {
      name: args.optionalText(1),
      namespace: args.optionalText(2),
      prefix: args.optionalText(3),
    };
    return domObject(cursor.createRoot(shape, fallback));
  },
  getCurrentMetadata: ({ properties: { current } }) => current && metadataObject(current),
  setCurrentMetadata: ({ properties }, args) => void properties.open.push(propertyFromPhp(args.value(0))),
  revertCurrentMetadata({ properties }) {
    properties.close();
    return properties.current && metadataObject(properties.current);
  },
};

const reading: Methods<Deserialization> = {
  visitNull: () => null,
  visitString: ({ reader }, args) => reader.scalar('string', args.value(0), args.type(1)),
  visitInteger: ({ reader }, args) => reader.scalar('int', args.value(0), args.type(1)),
  visitDouble: ({ reader }, args) => reader.scalar('float', args.value(0), args.type(1)),
  visitBoolean: ({ reader }, args) => reader.scalar('bool', args.value(0), args.type(1)),
  visitArray: ({ reader }, args) => reader.array(args.value(0), args.type(1)),
  visitProperty({ reader }, args) {
    const value = reader.property(propertyFromPhp(args.value(0)), args.value(1));
    if (value === undefined) throw jmsError('NotAcceptableException');
    return value;
  },
  isNull: ({ reader }, args) => reader.isNil(args.value(0)),
  getCurrentObject: ({ trail }) => trail.objects.at(-1),
  getNavigator: navigatorObject,
};

function visitorClass(
  name: string,
  role: string,
  ...tables: NonNullable<NativeClass['methods']>[]
): NativeClass {
  return {
    name: `${JMS}${name}Visitor`,
    parent: `${JMS}AbstractVisitor`,
    interfaces: [`${JMS}Visitor\\${role}VisitorInterface`],
    methods: new Map(tables.flatMap((table) => [...table])),
  };
}

const writingMethods = nativeMethods(serializationOf, writing);
const jsonMethods = nativeMethods((self) => {
  const run = serializationOf(self);
  return run?.writer instanceof JsonWriter ? { run, writer: run.writer } : undefined;
}, writingJson);
const xmlMethods = nativeMethods((self) => {
  const writer = serializationOf(self)?.writer;
  return writer instanceof XmlWriter ? writer : undefined;
}, writingXml);

export const visitorClasses: readonly NativeClass[] = [
  { name: `${JMS}AbstractVisitor`, interfaces: [`${JMS}VisitorInterface`] },
  visitorClass('JsonSerialization', 'Serialization', writingMethods, jsonMethods),
  visitorClass('XmlSerialization', 'Serialization', writingMethods, xmlMethods),
  visitorClass('YamlSerialization', 'Serialization', writingMethods),
  ...['JsonDeserialization', 'JsonDeserializationStrict', 'XmlDeserialization'].map((name) =>
    visitorClass(name, 'Deserialization', nativeMethods(deserializationOf, reading)),
  ),
];
