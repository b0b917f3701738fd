/** The changes that listeners make to a payload. What is added takes the place of its element in the text. */
import type { PayloadElement } from './payload';

export function setText(element: PayloadElement, text: string): void {
  element.children = [];
  element.content = text === '' ? [] : [{ kind: 'text', text }];
  element.text = text;
}

/** The child is in its parent's namespace. */
export function addChild(parent: PayloadElement, name: string, text: string): PayloadElement {
  const child = { ...parent, name, parent, attributes: [] };
  setText(child, text);
  parent.children.push(child);
  parent.content.push(child);
  return child;
}

export function removeChildren(parent: PayloadElement, removed: readonly unknown[]): void {
  const gone = new Set(removed);
  parent.children = parent.children.filter((child) => !gone.has(child));
  parent.content = parent.content.filter((part) => !gone.has(part));
}

export function putAttribute(element: PayloadElement, name: string, text: string): void {
  const { attributes, nameSpan } = element;
  const old = attributes.find((attribute) => attribute.name === name && attribute.uri === undefined);
  element.attributes = old
    ? attributes.map((attribute) => (attribute === old ? { ...old, text } : attribute))
    : [
        ...attributes,
        { kind: 'attribute', name, prefix: undefined, uri: undefined, nameSpan, span: nameSpan, text },
      ];
}
