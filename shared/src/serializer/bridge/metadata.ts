/** Class and property metadata as PHP objects. */
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { virtualPropertyName } from '../../metadata/naming';
import { toBool } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import type { NativeClass } from '../../runtime/native';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { adHocProperty } from '../properties';
import { isProperty, type Frame } from '../trail';
import { typeFromPhp, typeToPhp } from '../type-arrays';
import { Facade, nativeMethods } from './facade';

const METADATA = 'JMS\\Serializer\\Metadata\\';

const CLASS_BY_SOURCE = {
  property: 'PropertyMetadata',
  virtual: 'VirtualPropertyMetadata',
  expression: 'ExpressionPropertyMetadata',
  static: 'StaticPropertyMetadata',
};

type Fields = Record<string, PhpValue | undefined>;

function propertyFields(property: PropertyMetadata): Fields {
  const { xml, type, groups, maxDepth, source } = property;
  return {
    class: property.className,
    name: property.name,
    serializedName: property.serializedName,
    type: type && typeToPhp(type),
    groups: groups && PhpArray.list(groups),
    sinceVersion: property.since,
    untilVersion: property.until,
    getter: property.getter,
    setter: property.setter,
    inline: property.inline,
    skipWhenEmpty: property.skipWhenEmpty,
    readOnly: property.readOnly,
    maxDepth: maxDepth === undefined ? null : BigInt(maxDepth),
    xmlAttribute: xml.attribute,
    xmlAttributeMap: xml.attributeMap,
    xmlValue: xml.value,
    xmlKeyValuePairs: xml.keyValuePairs,
    xmlElementCData: xml.cdata,
    xmlNamespace: xml.namespace,
    xmlCollection: xml.collection,
    xmlCollectionInline: xml.collectionInline,
    xmlCollectionSkipWhenEmpty: xml.collectionSkipWhenEmpty,
    xmlEntryName: xml.entryName,
    xmlEntryNamespace: xml.entryNamespace,
    xmlKeyAttribute: xml.keyAttribute,
    ...(source.kind === 'static' && { value: source.value }),
  };
}

function discriminatorValueOf({ discriminator, properties }: ClassMetadata): PhpValue {
  const source = properties.find(({ name }) => name === discriminator?.field)?.source;
  return source?.kind === 'static' ? source.value : null;
}

function classFields(metadata: ClassMetadata): Fields {
  const { discriminator, xmlRoot } = metadata;
  return {
    name: metadata.class.name,
    propertyMetadata: PhpArray.from(
      metadata.properties.map((property) => [property.name, metadataObject(property)]),
    ),
    xmlRootName: xmlRoot.name,
    xmlRootNamespace: xmlRoot.namespace,
    xmlRootPrefix: xmlRoot.prefix,
    xmlNamespaces: PhpArray.from(metadata.xmlNamespaces),
    isList: metadata.isList,
    isMap: metadata.isMap,
    discriminatorBaseClass: discriminator?.baseClass,
    discriminatorFieldName: discriminator?.field,
    discriminatorValue: discriminatorValueOf(metadata),
    discriminatorDisabled: metadata.discriminatorDisabled,
    discriminatorMap: PhpArray.from(discriminator?.map ?? []),
  };
}

function withFields(object: PhpObject, fields: Fields): PhpObject {
  for (const [name, value] of Object.entries(fields)) object.properties.set(name, value ?? null);
  return object;
}

const frames = new Facade<Frame>();

/** The objects of loaded metadata, which previews share. Code may change a clone of one. */
const loaded = new WeakSet<PhpObject>();

export function metadataObject(frame: Frame): PhpObject {
  const object = frames.objectFor(
    frame,
    METADATA + (isProperty(frame) ? CLASS_BY_SOURCE[frame.source.kind] : 'ClassMetadata'),
  );
  if (!loaded.has(object))
    loaded.add(withFields(object, isProperty(frame) ? propertyFields(frame) : classFields(frame)));
  return object;
}

function writeProperty(self: PhpObject, name: string, value: PhpValue): boolean {
  if (loaded.has(self)) throw new NotEvaluated('changing loaded metadata is not supported');
  self.properties.set(name, value);
  return true;
}

export function classFromPhp(value: PhpValue): ClassMetadata {
  const frame = frames.targetOf(value);
  if (!frame || isProperty(frame)) throw new NotEvaluated('class metadata made by hand is not supported');
  return frame;
}

/** The property that a PHP object stands for, with what code has assigned to its fields. */
export function propertyFromPhp(value: PhpValue): PropertyMetadata {
  const original = frames.targetOf(value);
  if (!(value instanceof PhpObject) || !original || !isProperty(original)) {
    throw new NotEvaluated('this kind of property metadata is not supported');
  }
  const field = (name: string): PhpValue => value.properties.get(name) ?? null;
  const flag = (name: string): boolean => toBool(field(name));
  const text = (name: string): string | undefined => {
    const content = field(name);
    return typeof content === 'string' ? content : undefined;
  };
  const [groups, maxDepth] = [field('groups'), field('maxDepth')];
  return {
    ...original,
    serializedName: text('serializedName') ?? '',
    type: field('type') === null ? undefined : typeFromPhp(field('type')),
    groups:
      groups instanceof PhpArray ? groups.values().filter((group) => typeof group === 'string') : undefined,
    since: text('sinceVersion'),
    until: text('untilVersion'),
    inline: flag('inline'),
    skipWhenEmpty: flag('skipWhenEmpty'),
    maxDepth: typeof maxDepth === 'bigint' ? Number(maxDepth) : undefined,
    xml: {
      attribute: flag('xmlAttribute'),
      attributeMap: flag('xmlAttributeMap'),
      value: flag('xmlValue'),
      keyValuePairs: flag('xmlKeyValuePairs'),
      cdata: flag('xmlElementCData'),
      namespace: text('xmlNamespace'),
      collection: flag('xmlCollection'),
      collectionInline: flag('xmlCollectionInline'),
      collectionSkipWhenEmpty: flag('xmlCollectionSkipWhenEmpty'),
      entryName: text('xmlEntryName'),
      entryNamespace: text('xmlEntryNamespace'),
      keyAttribute: text('xmlKeyAttribute'),
    },
  };
}

const itself = (self: PhpObject): PhpObject => self;

export const metadataClasses: readonly NativeClass[] = [
  { name: `${METADATA}ClassMetadata`, writeProperty },
  {
    name: `${METADATA}PropertyMetadata`,
    writeProperty,
    methods: nativeMethods(itself, {
      __construct(self, args) {
        const property = adHocProperty(args.text(0, 'class'), args.text(1));
        const fields = { ...propertyFields(property), serializedName: null, readOnly: false };
        return frames.bind(withFields(self, fields), property);
      },
      setType: (self, args) => void writeProperty(self, 'type', args.value(0)),
    }),
  },
  {
    name: `${METADATA}VirtualPropertyMetadata`,
    parent: `${METADATA}PropertyMetadata`,
    methods: nativeMethods(itself, {
      __construct(self, args) {
        const getter = args.text(1, 'methodName');
        const name = virtualPropertyName(getter);
        const property = adHocProperty(args.text(0, 'class'), name);
        const fields = { ...propertyFields(property), serializedName: null, getter, readOnly: true };
        return frames.bind(withFields(self, fields), property);
      },
    }),
  },
  {
    name: `${METADATA}ExpressionPropertyMetadata`,
    parent: `${METADATA}PropertyMetadata`,
    methods: nativeMethods(itself, {
      __construct() {
        throw new NotEvaluated('this kind of property metadata is not supported');
      },
    }),
  },
  {
    name: `${METADATA}StaticPropertyMetadata`,
    parent: `${METADATA}PropertyMetadata`,
    methods: nativeMethods(itself, {
      __construct(self, args) {
        const property = adHocProperty(args.text(0, 'className'), args.text(1, 'fieldName'));
        const own = { value: args.value(2), groups: args.value(3) ?? new PhpArray() };
        return frames.bind(withFields(self, { ...propertyFields(property), ...own }), property);
      },
      getValue: (self) => self.properties.get('value'),
    }),
  },
];
