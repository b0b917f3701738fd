import type { AnnotationParameter, AnnotationSignature, PhpTarget } from './option';

const CLASS: readonly PhpTarget[] = ['class'];
const PROPERTY: readonly PhpTarget[] = ['property'];
const METHOD: readonly PhpTarget[] = ['method'];
const MEMBER: readonly PhpTarget[] = ['property', 'method'];
const CLASS_OR_PROPERTY: readonly PhpTarget[] = ['class', 'property'];

/** Parameters are written as in PHP, with `!` after a required one: `?string name!, bool cdata`. */
function signature(
  name: string,
  targets: readonly PhpTarget[],
  parameters: string,
  help: string,
  more: Partial<AnnotationSignature> = {},
): AnnotationSignature {
  return {
    name,
    targets,
    repeatable: false,
    takesBareValue: false,
    parameters: parameters ? parameters.split(', ').map(parameter) : [],
    help,
    ...more,
  };
}

function parameter(text: string): AnnotationParameter {
  const [type = '', name = ''] = text.split(' ');
  return { type, name: name.replace('!', ''), required: name.endsWith('!') };
}

const bare = { takesBareValue: true };
const COLLECTION = 'string entry, bool inline, ?string namespace, bool skipWhenEmpty';
const READ_ONLY = 'Serializes the property, or all of a class, but ignores it when deserializing.';

// prettier-ignore
export const annotationSignatures: readonly AnnotationSignature[] = [
  signature('AccessType', CLASS_OR_PROPERTY, '?string type!', 'Chooses between direct access and public getters and setters.'),
  signature('Accessor', PROPERTY, '?string getter, ?string setter', 'Names the methods that read and write the property.'),
  signature('AccessorOrder', CLASS, '?string order!, array custom', 'Sets the order of the fields.'),
  signature('Discriminator', CLASS, 'string field, array groups, array map, bool disabled', 'Adds a field that tells which subclass an object has.'),
  signature('Exclude', ['class', 'property', 'method'], '?string if', 'Leaves a property or a class out, always or on a condition.'),
  signature('ExclusionPolicy', CLASS, '?string policy!', 'Decides whether properties are serialized unless excluded, or only when exposed.', bare),
  signature('Expose', MEMBER, '?string if', 'Includes a property under the policy ALL, or on a condition.'),
  signature('Groups', MEMBER, 'array groups', 'Puts the property into groups, which a context can select.'),
  signature('HandlerCallback', METHOD, 'string format, string direction', 'Lets the method serialize or deserialize the whole object.', { removed: '2.0', replacement: 'a subscribing handler' }),
  signature('Inline', MEMBER, '', "Writes the value's fields straight into the enclosing object."),
  signature('MaxDepth', MEMBER, 'int depth', 'Limits how many levels of objects are followed from here.', bare),
  signature('PostDeserialize', METHOD, '', 'Calls the method after the object is deserialized.'),
  signature('PostSerialize', METHOD, '', 'Calls the method after the object is serialized.'),
  signature('PreSerialize', METHOD, '', 'Calls the method before the object is serialized.'),
  signature('ReadOnlyProperty', CLASS_OR_PROPERTY, 'bool readOnly', READ_ONLY, { since: '3.14' }),
  signature('ReadOnly', CLASS_OR_PROPERTY, 'bool readOnly', READ_ONLY, { replacement: 'ReadOnlyProperty' }),
  signature('DeprecatedReadOnly', CLASS_OR_PROPERTY, 'bool readOnly', READ_ONLY, { since: '3.14', replacement: 'ReadOnlyProperty' }),
  signature('SerializedName', MEMBER, '?string name', 'Sets the key in the output.', bare),
  signature('Since', MEMBER, '?string version', 'Sets the first API version that has the property.', bare),
  signature('SkipWhenEmpty', MEMBER, '', 'Leaves the property out when it serializes to an empty list or object.'),
  signature('Type', MEMBER, 'mixed name!', 'Sets the type that the value is converted from and to.', bare),
  signature('UnionDiscriminator', PROPERTY, 'string field, array map', 'Chooses among the classes of a union type by a field of the payload.', { since: '3.31' }),
  signature('Until', MEMBER, '?string version', 'Sets the last API version that has the property.', bare),
  signature('VirtualProperty', ['method', 'class'], '?string name, ?string exp, array options', 'Adds a field whose value comes from the method or, on a class, from an expression.', { ...bare, repeatable: true }),
  signature('XmlAttribute', MEMBER, '?string namespace', 'Writes a scalar as an XML attribute.', bare),
  signature('XmlAttributeMap', MEMBER, '', 'Writes each entry of a hash as an XML attribute.'),
  signature('XmlDiscriminator', CLASS, 'bool attribute, bool cdata, ?string namespace', 'Sets how the discriminator is written in XML.'),
  signature('XmlElement', MEMBER, 'bool cdata, ?string namespace', "Sets CDATA and the namespace of the property's element."),
  signature('XmlKeyValuePairs', MEMBER, '', "Uses a hash's keys as element names."),
  signature('XmlList', MEMBER, COLLECTION, 'Writes a collection as one element for each item.'),
  signature('XmlMap', MEMBER, `string keyAttribute, ${COLLECTION}`, 'Writes a hash as one element for each entry, with the key in an attribute.'),
  signature('XmlNamespace', CLASS, '?string uri!, string prefix', "Declares an XML namespace on the object's element.", { repeatable: true }),
  signature('XmlRoot', CLASS, '?string name, ?string namespace, ?string prefix', 'Names the root element.', bare),
  signature('XmlValue', MEMBER, 'bool cdata', "Writes the value as the text of the object's element."),
];
