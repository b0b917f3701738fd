import type { Discriminator, PropertyMetadata } from '../../metadata/model';
import { asciiLower } from '../../runtime/bytes';
import { NotEvaluated } from '../../runtime/errors';
import { toArrayKey } from '../../runtime/library/array-key';
import { PhpArray, type PhpValue } from '../../runtime/value';
import type { Span } from '../../text/span';
import type { JmsType, TypeParameter } from '../../type-expression/jms-type';
import { emptyStackError, jmsError } from '../exceptions';
import { jsonInMessage } from '../messages';
import type { Deserialization, PayloadKey, Reader, ScalarKind } from '../run';
import { parameterToPhp } from '../type-arrays';
import { XSI_NAMESPACE } from '../xml/edit';
import type { PayloadNode } from '../xml/payload';
import { renaming } from '../xml/renaming';
import { viewOf, XmlView } from '../xml/simple-xml';
import { selectPath } from '../xml/xpath';
import { checkedCast, parameterAsType, requireType } from './common';
import { openXml } from './xml-document';
import {
  attributeNamed,
  childrenNamed,
  documentNamespace,
  findAttribute,
  findDiscriminator,
  findElement,
  isAttribute,
} from './xml-lookup';

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

function requireView(data: PhpValue): XmlView {
  const view = viewOf(data);
  if (!view) throw new NotEvaluated('the XML data was replaced by something that is not an element');
  return view;
}

function partsOf(data: PhpValue): PayloadNode[] {
  const element = viewOf(data)?.element;
  return element ? [...element.attributes, ...element.children] : [];
}

export class XmlReader implements Reader {
  place: () => Span | undefined = () => undefined;
  /** The collections being read. The innermost names the entries of every array below it. */
  private readonly collections: PropertyMetadata[] = [];
  private readonly read = new Set<PayloadNode>();
  private payload = '';

  constructor(private readonly run: Deserialization) {}

  open(payload: string): PhpValue {
    this.payload = payload;
    return this.enter(XmlView.of(openXml(this.run.env, payload, (span) => (this.place = () => span))));
  }

  isNil(data: PhpValue): boolean {
    const view = viewOf(data);
    const nil = view && attributeNamed(view, 'nil', XSI_NAMESPACE)?.text;
    return data === null || nil === 'true' || nil === '1';
  }

  scalar(kind: ScalarKind, data: PhpValue): PhpValue {
    if (kind !== 'bool') return checkedCast(this.run, kind, data);
    const text = asciiLower(this.run.env.interpreter.stringify(checkedCast(this.run, 'string', data)));
    const value = BOOLEANS.get(text);
    if (value !== undefined) return value;
    throw jmsError(
      'RuntimeException',
      `Could not convert data to boolean. Expected "true", "false", "1" or "0", but got ${jsonInMessage(this.run, text)}.`,
    );
  }

  array(data: PhpValue, { params }: JmsType): PhpArray {
    const { place } = this;
    const view = requireView(data);
    const items = this.collections.at(-1)?.xml.keyValuePairs
      ? this.pairs(view, params)
      : this.entries(view, params);
    this.place = place;
    return items;
  }

  discriminator(data: PhpValue, discriminator: Discriminator): string | undefined {
    const view = findDiscriminator(requireView(data), discriminator);
    if (view) this.enter(view);
    return view?.text;
  }

  property(property: PropertyMetadata, data: PhpValue): PhpValue | undefined {
    const { xml, serializedName } = property;
    const visit = (found: XmlView | undefined): PhpValue | undefined =>
      found && this.run.visit(this.enter(found), requireType(property));
    const view = requireView(data);
    if (property.inline) return visit(view);
    if (isAttribute(property)) return visit(findAttribute(view, property));
    if (xml.value) return visit(view);
    if (xml.collection) {
      this.collections.push(property);
      const items = visit(xml.collectionInline ? view : childrenNamed(view, serializedName, xml.namespace));
      this.closeCollection();
      return items;
    }
    const element = findElement(view, property);
    // Reading the pairs closes it again.
    if (element && xml.keyValuePairs) this.collections.push(property);
    return visit(element);
  }

  consume(data: PhpValue, key?: string): void {
    for (const node of partsOf(data)) if (key === undefined || node.name === key) this.read.add(node);
  }

  unreadKeys(data: PhpValue): PayloadKey[] {
    const parts = partsOf(data);
    return parts
      .filter((node) => !this.read.has(node) && node.uri !== XSI_NAMESPACE)
      .map((node) => ({
        name: node.name,
        span: node.nameSpan,
        renamedTo: (name) =>
          parts.some((other) => other.name === name) ? [] : renaming(this.payload, node, name),
      }));
  }

  savepoint(): () => void {
    const { length } = this.collections;
    return () => void this.collections.splice(length);
  }

  /** Counts a node and those around it as read, and gives it the form that visits take. */
  private enter(view: XmlView): PhpValue {
    const { node } = view;
    if (node) this.place = () => node.span;
    for (
      let part = node;
      part && !this.read.has(part);
      part = part.kind === 'element' ? part.parent : undefined
    ) {
      this.read.add(part);
    }
    return view.toObject();
  }

  private closeCollection(): void {
    if (!this.collections.pop()) throw emptyStackError();
  }

  private addPair(map: PhpArray, key: PhpValue, entry: XmlView, params: readonly TypeParameter[]): void {
    const typedKey = this.run.visit(key, parameterAsType(params[0]));
    const value = this.run.visit(this.enter(entry), parameterAsType(params[1]));
    map.set(toArrayKey(typedKey, this.run.env.interpreter), value);
  }

  private pairs(view: XmlView, params: readonly TypeParameter[]): PhpArray {
    if (params.length !== 2) {
      throw jmsError(
        'RuntimeException',
        'The array type must be specified as "array<K,V>" for Key-Value-Pairs.',
      );
    }
    this.closeCollection();
    const map = new PhpArray();
    for (const entry of view.items()) this.addPair(map, entry.node?.name ?? '', entry, params);
    return map;
  }

  private entries(view: XmlView, params: readonly TypeParameter[]): PhpArray {
    const xml = this.collections.at(-1)?.xml;
    const owner = this.run.trail.currentClass;
    const name = xml?.entryName || 'entry';
    const uri = xml?.entryNamespace || (owner && (owner.xmlNamespaces.get('') ?? documentNamespace(view)));
    const entries = selectPath(view, name, uri);
    if (entries.length === 0) this.noteOtherEntries(view, name, uri);
    if (entries.length === 0) return new PhpArray();
    if (params.length === 1) {
      return PhpArray.list(
        entries.map((entry) => this.run.visit(this.enter(entry), parameterAsType(params[0]))),
      );
    }
    if (params.length === 2) return this.keyedEntries(childrenNamed(view, name, uri).items(), params);
    if (params.length === 0) {
      throw jmsError(
        'RuntimeException',
        'The array type must be specified either as "array<T>", or "array<K,V>".',
      );
    }
    const given = jsonInMessage(this.run, parameterToPhp([...params]));
    throw jmsError(
      'LogicException',
      `The array type does not support more than 2 parameters, but got ${given}.`,
    );
  }

  /** A list whose entries all have another name reads as empty. An inline one shares its element, so it tells nothing. */
  private noteOtherEntries(view: XmlView, name: string, uri: string | undefined): void {
    const { property } = this.run.trail;
    const other = view.element?.children[0];
    if (!other || property?.inline || property?.xml.collectionInline) return;
    this.run.env.notes.add({
      kind: 'ignored-key',
      message: `"${other.name}" is ignored. The entries of this array are named "${name}"${uri ? ` in the namespace ${uri}` : ''}.`,
      location: property?.location,
      payloadSpan: other.nameSpan,
    });
  }

  private keyedEntries(entries: readonly XmlView[], params: readonly TypeParameter[]): PhpArray {
    if (this.collections.length === 0) {
      throw jmsError('RuntimeException', 'Maps are not supported on top-level without metadata.');
    }
    const map = new PhpArray();
    for (const entry of entries) {
      this.enter(entry);
      const keyAttribute = this.collections.at(-1)?.xml.keyAttribute ?? '';
      const key = attributeNamed(entry, keyAttribute);
      if (!key) {
        throw jmsError(
          'RuntimeException',
          `The key attribute "${keyAttribute}" must be set for each entry of the map.`,
        );
      }
      this.addPair(map, this.enter(key), entry, params);
    }
    return map;
  }
}
