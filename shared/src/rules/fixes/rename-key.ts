import { attributeOf, type XmlElement } from '../../formats/xml-tree';
import type { Span } from '../../text/span';
import { entriesOf, keyOf, type ValueNode } from '../../text/value-node';
import type { Fix } from '../diagnostic';
import type { CheckedFile } from '../rule';
import { editFix } from './replace';

/**
 * Renames the YAML key, XML attribute or XML element at an offset.
 * No fix where the new name is taken, because a repeated key would break the file.
 */
export function renameKey(file: CheckedFile, offset: number, newText: string): Fix[] {
  const edits = placesOfKey(file, offset, newText).map(({ start, end }) => ({ start, end, newText }));
  return edits.length > 0 ? [editFix(`Change to ${newText}`, file.path, edits)] : [];
}

function placesOfKey({ project, path, text }: CheckedFile, offset: number, newName: string): Span[] {
  if (!path.endsWith('.xml')) return inYaml(project.files.yaml(path)?.root, offset, newName);
  const root = project.files.xml(path)?.root;
  return root ? inXml(text, root, offset, newName) : [];
}

function inYaml(node: ValueNode | undefined, offset: number, newName: string): Span[] {
  const entries = entriesOf(node);
  const key = entries.find((entry) => entry.key?.start === offset)?.key;
  if (key) return entries.some((entry) => keyOf(entry) === newName) ? [] : [key];
  const holder = entries.find(({ value }) => value.start <= offset && offset < value.end);
  return holder ? inYaml(holder.value, offset, newName) : [];
}

function inXml(text: string, element: XmlElement, offset: number, newName: string): Span[] {
  if (element.nameSpan.start === offset) {
    const closer = text.lastIndexOf(`</${element.name}`, element.end);
    const hasCloser = closer >= element.openTag.end && closer < element.end;
    return [
      element.nameSpan,
      ...(hasCloser ? [{ start: closer + 2, end: closer + 2 + element.name.length }] : []),
    ];
  }
  const attribute = element.attributes.find(({ nameSpan }) => nameSpan.start === offset);
  if (attribute) return attributeOf(element, newName) ? [] : [attribute.nameSpan];
  const child = element.children.find(({ start, end }) => start <= offset && offset < end);
  return child ? inXml(text, child, offset, newName) : [];
}
