import { posix } from 'node:path';
import { declarationOf } from '../../metadata/declaration';
import type { PropertyMetadata } from '../../metadata/model';
import { shortName } from '../../php/names';
import type { Project } from '../../project/project';
import type { JmsType } from '../../type-expression/jms-type';
import { builtInType } from '../../types/catalogue';
import { lookUpType } from '../../types/lookup';
import { placeOfValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { nameOf } from '../subjects/declarations';
import { deserializedWhere } from '../subjects/deserialized-classes';

export const xmlCollectionType: Rule = {
  code: 'xml-collection-type',
  severity: 'error',
  what: 'A collection that JMS can read from JSON but not from XML, in a class that the project deserializes from XML.',
  why: 'XML has no types, so JMS needs that of the entries. For a map it also needs a place for the keys: an attribute of each entry, or the names of key-value pairs. Otherwise it throws when the input has an entry.',
  example: {
    language: 'php',
    wrong: "#[Type('array<string, int>')]",
    right: "#[Type('array<string, int>'), XmlMap(keyAttribute: 'id')]",
  },
  check: whenAny(deserializedWhere(isUnreadableCollection), function* (properties, file) {
    for (const { property, metadata, xmlCaller } of properties) {
      const { type, mapping } = property;
      const declaration = declarationOf(mapping, 'type');
      if (!xmlCaller || !type) continue;
      const source = metadata.mappings.find(({ className }) => className === property.className)?.source;
      const spelling = source === 'yaml' || source === 'xml' ? source : 'attribute';
      const lack = lackOf(property, type, nameOf({ spelling, option: 'xmlMap' }));
      yield {
        location: declaration ? placeOfValue(file.path, declaration.value) : property.location,
        message: `${posix.basename(xmlCaller)} deserializes ${shortName(metadata.class.name)} from XML, where JMS throws on ${lack}`,
      };
    }
  }),
};

function isUnreadableCollection(property: PropertyMetadata, project: Project): boolean {
  const { type, readOnly, unknown, excludeIf, xml } = property;
  if (!type || readOnly || unknown || excludeIf || xml.attribute || xml.attributeMap || xml.value)
    return false;
  if (builtInType(type.name)?.family !== 'collection' || !lackOf(property, type, '')) return false;
  return lookUpType(project, type.name).kind === 'built-in';
}

function lackOf({ xml }: PropertyMetadata, { name, params }: JmsType, mapOption: string): string | undefined {
  if (xml.keyValuePairs)
    return params.length < 2 ? `key-value pairs without two types. Write ${name}<string, …>.` : undefined;
  if (params.length === 0) return `a collection without the type of its entries. Write ${name}<…>.`;
  return params.length === 2 && xml.keyAttribute === undefined
    ? `a map without a key attribute. Add "${mapOption}" with one, or give only the type of the entries.`
    : undefined;
}
