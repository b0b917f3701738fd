/** Where a property's value goes in the object that holds it. */
import type { ClassShape, Field } from './model';

type Placed = Pick<Field, 'inline' | 'xml'>;

/** In XML, the entries of an inline list go without their wrapper as well. */
export function isInlinedInXml({ inline, xml }: Placed): boolean {
  return inline || (xml.collection && xml.collectionInline);
}

/** Whether its serialized name appears in XML, as an element's or an attribute's. */
export function isNamedInXml(property: Placed): boolean {
  return !isInlinedInXml(property) && !property.xml.value && !property.xml.attributeMap;
}

/**
 * What JSON makes of a class's keys. A `map` is always an object. The others are a list where the keys count up
 * from 0, and what their name says where there are none.
 */
export function jsonFormOf({
  isList,
  isMap,
}: Pick<ClassShape, 'isList' | 'isMap'>): 'map' | 'list' | 'object' {
  if (isMap) return 'map';
  return isList ? 'list' : 'object';
}
