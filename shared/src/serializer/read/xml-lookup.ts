/** Where in an element JMS looks for a property, a discriminator or the entries of an array. */
import type { Discriminator, PropertyMetadata } from '../../metadata/model';
import { inNamespace, rootOf, type XmlView } from '../xml/simple-xml';
import { selectPath } from '../xml/xpath';

/** The default namespace of the root element, whatever the element itself declares. */
export function documentNamespace({ element }: XmlView): string | undefined {
  return element && rootOf(element).scope.get('');
}

export function childrenNamed(view: XmlView, name: string, uri: string | undefined): XmlView {
  return view.children(inNamespace(uri)).named(name);
}

export function attributeNamed(view: XmlView, name: string, uri?: string): XmlView | undefined {
  return view.attributes(inNamespace(uri)).attribute(name);
}

export function findDiscriminator(
  view: XmlView,
  { field, xmlAttribute, xmlNamespace }: Discriminator,
): XmlView | undefined {
  const mapped = xmlAttribute ? attributeNamed(view, field, xmlNamespace) : undefined;
  const inOwnNamespace =
    xmlAttribute || xmlNamespace === undefined ? undefined : childrenNamed(view, field, xmlNamespace);
  return [mapped, inOwnNamespace, view.named(field)].find((candidate) => candidate?.node);
}

/** Whether a property is read from an attribute, by its mapping or by a name such as `price/@currency`. */
export function isAttribute({ xml, serializedName }: PropertyMetadata): boolean {
  return xml.attribute || serializedName.startsWith('@') || serializedName.includes('/@');
}

export function findAttribute(
  view: XmlView,
  { xml, serializedName: name }: PropertyMetadata,
): XmlView | undefined {
  if (xml.attribute) return attributeNamed(view, name, xml.namespace);
  if (name.startsWith('@')) return attributeNamed(view, name.slice(1), xml.namespace);
  const separator = name.indexOf('/@');
  const elementName = name.slice(0, separator);
  const holder =
    xml.namespace === '' ? selectPath(view, elementName)[0] : childrenNamed(view, elementName, xml.namespace);
  return holder && attributeNamed(holder, name.slice(separator + 2), xml.namespace);
}

/** Without a namespace of its own, the name is an XPath. */
export function findElement(
  view: XmlView,
  { xml, serializedName: name }: PropertyMetadata,
): XmlView | undefined {
  if (!xml.namespace)
    return selectPath(view, name, xml.namespace === '' ? undefined : documentNamespace(view))[0];
  const namesakes = childrenNamed(view, name, xml.namespace);
  return namesakes.node && namesakes;
}
