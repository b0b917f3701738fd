import type { PropertyMetadata } from '../../metadata/model';
import { floatToString, scalarToString, toBool } from '../../runtime/coercion';
import { PhpThrow } from '../../runtime/errors';
import { numberFormat } from '../../runtime/number-format';
import type { PhpArray, PhpValue } from '../../runtime/value';
import type { JmsType } from '../../type-expression/jms-type';
import { argumentError } from '../exceptions';
import { PLACEHOLDER } from '../notes';
import { castScalar } from '../primitives';
import type { ObjectLayout, ScalarKind, Serialization, Writer, Written } from '../run';
import { parameterAt, parameterToPhp } from '../type-arrays';
import { detach, DomAttribute, DomElement, DomFragment, DomText } from '../xml/dom';
import { domObject, domOf } from '../xml/dom-objects';
import { append, declareNamespace, setAttribute, XSI_NAMESPACE } from '../xml/edit';
import { printDocument } from '../xml/print';
import { itemType } from './items';
import { roundAsTyped } from './rounding';
import { XmlCursor } from './xml-cursor';
import { XmlProperties } from './xml-properties';

const ELEMENT_NAME = /^[\p{L}_][\p{L}0-9._-]*\n?$/u;

/** A float always has a fraction; the type's third parameter fixes its length. */
function formatFloat(value: number, type: JmsType): string {
  const rounded = roundAsTyped(value, type);
  const decimals = parameterAt(type, 2);
  if (typeof decimals === 'bigint') return numberFormat(rounded, Number(decimals), '.', '');
  if (decimals !== undefined) {
    throw argumentError(
      { method: 'number_format', position: 2, name: 'decimals', type: 'int' },
      parameterToPhp(decimals),
    );
  }
  const text = floatToString(rounded);
  return text.includes('.') ? text : numberFormat(rounded, 1, '.', '');
}

export class XmlWriter implements Writer {
  readonly cursor: XmlCursor;
  readonly properties: XmlProperties;
  private readonly layouts: ObjectLayout[] = [];
  private wroteNil = false;

  constructor(private readonly run: Serialization) {
    this.cursor = new XmlCursor(run.env.settings);
    this.properties = new XmlProperties(run, this.cursor);
  }

  null(): PhpValue {
    this.wroteNil = true;
    return domObject(new DomAttribute('xsi:nil', 'true'));
  }

  scalar(kind: ScalarKind, data: PhpValue, type: JmsType): PhpValue {
    const value = castScalar(this.run.env.interpreter, kind, data);
    if (typeof value === 'number') return this.plainText(formatFloat(value, type));
    const cdata = typeof value === 'string' && (this.properties.current?.xml.cdata ?? true);
    return domObject(new DomText(String(value), cdata ? 'cdata' : 'text'));
  }

  plainText(text: string): PhpValue {
    return domObject(new DomText(text));
  }

  array(items: PhpArray, type: JmsType): PhpValue {
    const { cursor } = this;
    if (cursor.open.length === 0) cursor.createRoot();
    const property = this.properties.current;
    const { entryName = 'entry', entryNamespace, keyAttribute, keyValuePairs } = property?.xml ?? {};
    const typeOfItems = itemType(type);
    for (const [key, item] of items) {
      const name = keyValuePairs && typeof key === 'string' && ELEMENT_NAME.test(key) ? key : entryName;
      const entry = cursor.openChild(name, entryNamespace, property);
      if (keyAttribute !== undefined) setAttribute(entry, keyAttribute, scalarToString(key));
      const result = this.run.tryVisit(item, typeOfItems, key);
      if (result === undefined) detach(cursor.current);
      else cursor.appendResult(result);
      cursor.close();
    }
    return null;
  }

  beginObject(layout: ObjectLayout): void {
    this.layouts.push(layout);
    if (this.cursor.open.length === 0) this.cursor.createRoot(layout);
    const element = this.cursor.current;
    for (const [prefix, uri] of layout.xmlNamespaces) {
      if (prefix !== '') declareNamespace(element, prefix, uri);
      else if (element.namespace?.uri !== uri) declareNamespace(element, undefined, uri);
    }
    this.properties.hasValue = false;
  }

  property(property: PropertyMetadata, value: PhpValue): void {
    const { attribute, attributeMap, value: isValue } = property.xml;
    if (this.layouts.length === 0 && !attribute && !attributeMap && !isValue)
      throw new PhpThrow('RuntimeException', "Can't peek at an empty datastructure");
    this.properties.write(property, value, this.layouts.at(-1)?.xmlNamespaces.get(''));
  }

  markUnknown(): void {
    append(this.cursor.current, new DomText(` ${PLACEHOLDER} `, 'comment'));
  }

  endObject(): PhpValue {
    this.layouts.pop();
    return null;
  }

  savepoint(): () => void {
    const stacks = [this.layouts, this.cursor.open, this.properties.open];
    const lengths = stacks.map(({ length }) => length);
    return () => stacks.forEach((stack, index) => stack.splice(lengths[index] ?? 0));
  }

  finish(result: PhpValue): Written {
    const { document } = this.cursor;
    const node = domOf(result);
    if (!document.root && node instanceof DomElement && !(node instanceof DomFragment)) document.root = node;
    if (!document.root) {
      this.cursor.createRoot();
      if (toBool(result)) this.cursor.appendResult(result);
    }
    if (this.wroteNil && document.root) declareNamespace(document.root, 'xsi', XSI_NAMESPACE);
    return printDocument(document, this.run.env.settings);
  }
}
