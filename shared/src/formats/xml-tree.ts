import type { Span, SyntaxFault } from '../text/span';
import type { StringNode } from '../text/value-node';

export interface XmlAttribute extends Span {
  /** As written, with its prefix. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: StringNode;
}

export interface XmlElement extends Span {
  /** As written, with its prefix. */
  readonly name: string;
  readonly nameSpan: Span;
  /** The opening tag, from `<` to `>`. */
  readonly openTag: Span;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** The element's own text and CDATA, joined and not trimmed. */
  readonly text: StringNode;
}

export interface XmlDocument {
  readonly root: XmlElement | undefined;
  /** Not empty exactly when libxml would refuse the file. */
  readonly faults: readonly SyntaxFault[];
  /** The first reference to an entity that the file declares. None is fetched or expanded. */
  readonly entity?: Span;
}

export function attributeOf(element: XmlElement | undefined, name: string): StringNode | undefined {
  return element?.attributes.find((attribute) => attribute.name === name)?.value;
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}
