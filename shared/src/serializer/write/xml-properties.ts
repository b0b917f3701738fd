import type { PropertyMetadata } from '../../metadata/model';
import { isScalarOrNull, scalarToString, typeName } from '../../runtime/coercion';
import type { PhpThrow } from '../../runtime/errors';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { isInlinedInXml } from '../../shape/placement';
import type { JmsType } from '../../type-expression/jms-type';
import { argumentError, emptyStackError, jmsError } from '../exceptions';
import { jsonInMessage } from '../messages';
import { describeProperty } from '../properties';
import type { Serialization } from '../run';
import { childElements, detach, DomText, type DomElement } from '../xml/dom';
import { domOf } from '../xml/dom-objects';
import { skippedAsEmpty } from './absences';
import type { XmlCursor } from './xml-cursor';

const VISITOR = 'JMS\\Serializer\\XmlSerializationVisitor';

function textOf(result: PhpValue): string | undefined {
  const node = domOf(result);
  return node instanceof DomText ? node.text : undefined;
}

function describeResult(result: PhpValue): string {
  return result instanceof PhpObject ? result.className : typeName(result);
}

function unsupported(what: string, expected: string, got: string): PhpThrow {
  return jmsError('RuntimeException', `Unsupported value for ${what}. Expected ${expected}, but got ${got}.`);
}

/** Writes a property as what its mapping makes it: an attribute, the text, attributes, or an element. */
export class XmlProperties {
  /** The properties being written. The innermost decides about CDATA and the entries of arrays. */
  readonly open: PropertyMetadata[] = [];
  /** Whether the last thing written was an `XmlValue`. */
  hasValue = false;

  constructor(
    private readonly run: Serialization,
    private readonly cursor: XmlCursor,
  ) {}

  get current(): PropertyMetadata | undefined {
    return this.open.at(-1);
  }

  close(): void {
    if (!this.open.pop()) throw emptyStackError();
  }

  write(property: PropertyMetadata, value: PhpValue, classNamespace: string | undefined): void {
    const { xml, serializedName } = property;
    if (xml.attribute) return this.writeAttribute(property, value);
    if (xml.value ? this.cursor.current.children.length > 0 : this.hasValue) {
      throw jmsError(
        'RuntimeException',
        `If you make use of @XmlValue, all other properties in the class must have the @XmlAttribute annotation. Invalid usage detected in class ${property.className}.`,
      );
    }
    if (xml.value) return this.writeValue(property, value);
    if (xml.attributeMap) return this.writeAttributeMap(property, value);
    const namespace = xml.namespace ?? classNamespace;
    if (this.writeOnSibling(property, value, namespace)) return;
    if (serializedName.startsWith('@')) return this.writeNamedAttribute(property, value);
    this.writeElement(property, value, namespace);
    this.hasValue = false;
  }

  private visitAs(property: PropertyMetadata, value: PhpValue, type: JmsType | undefined): PhpValue {
    this.open.push(property);
    const result = this.run.visit(value, type);
    this.close();
    return result;
  }

  private writeAttribute(property: PropertyMetadata, value: PhpValue): void {
    const text = textOf(this.visitAs(property, value, property.type));
    if (text === undefined) {
      throw unsupported(
        `XML attribute for ${property.name}`,
        'character data',
        jsonInMessage(this.run, value),
      );
    }
    this.cursor.setAttribute(this.cursor.current, property.serializedName, text, property);
  }

  private writeValue(property: PropertyMetadata, value: PhpValue): void {
    this.hasValue = true;
    const result = this.visitAs(property, value, property.type);
    if (textOf(result) === undefined) {
      throw unsupported(`property ${describeProperty(property)}`, 'character data', describeResult(result));
    }
    this.cursor.appendResult(result);
  }

  private writeAttributeMap(property: PropertyMetadata, map: PhpValue): void {
    if (!(map instanceof PhpArray)) {
      const message = `Unsupported value type for XML attribute map. Expected array but got ${typeName(map)}.`;
      throw jmsError('RuntimeException', message);
    }
    for (const [key, value] of map) {
      const text = textOf(this.visitAs(property, value, undefined));
      if (text === undefined) {
        throw unsupported('a XML attribute map value', 'character data', jsonInMessage(this.run, map));
      }
      if (typeof key !== 'string') {
        throw argumentError(
          { method: `${VISITOR}::setAttributeOnNode`, position: 2, name: 'name', type: 'string' },
          key,
        );
      }
      this.cursor.setAttribute(this.cursor.current, key, text, property);
    }
  }

  /** For the names `@id` and `price/@currency`. Undefined where the value gives no text at all. */
  private attributeText(property: PropertyMetadata, value: PhpValue): string | undefined {
    const result = this.visitAs(property, value, property.type);
    if (result === null) return value !== null && isScalarOrNull(value) ? scalarToString(value) : undefined;
    const text = textOf(result);
    if (text !== undefined) return text;
    throw unsupported(
      `XML attribute for property "${property.name}"`,
      'character data or scalar',
      describeResult(result),
    );
  }

  private writeNamedAttribute(property: PropertyMetadata, value: PhpValue): void {
    const text = this.attributeText(property, value) ?? '';
    this.cursor.setAttribute(this.cursor.current, property.serializedName.slice(1), text, property);
  }

  /** False unless the name has the form `element/@attribute` and that element is there. */
  private writeOnSibling(property: PropertyMetadata, value: PhpValue, uri: string | undefined): boolean {
    const [, elementName, attributeName] = /^(.*?)\/@(.*)$/s.exec(property.serializedName) ?? [];
    if (attributeName === undefined) return false;
    const sibling = childElements(this.cursor.current).find(
      ({ name, namespace }) => name === elementName && (namespace?.uri ?? '') === (uri ?? ''),
    );
    if (!sibling) return false;
    const text = value === null ? undefined : this.attributeText(property, value);
    if (text !== undefined) this.cursor.setAttribute(sibling, attributeName, text, property);
    return true;
  }

  private writeElement(property: PropertyMetadata, value: PhpValue, namespace: string | undefined): void {
    const { cursor } = this;
    const isInline = isInlinedInXml(property);
    const element = isInline ? undefined : cursor.openChild(property.serializedName, namespace, property);
    this.open.push(property);
    const result = this.run.tryVisit(value, property.type);
    if (result === undefined) this.dropCurrentElement();
    else cursor.appendResult(result);
    this.close();
    if (element || result === undefined) cursor.close();
    if (element && result !== undefined) this.dropIfEmpty(element, property, result, value);
  }

  /** For a rejected inline value, JMS drops the element of the object that holds it. */
  private dropCurrentElement(): void {
    const { current, document } = this.cursor;
    if (current === document.root) document.root = undefined;
    detach(current);
  }

  private dropIfEmpty(
    element: DomElement,
    property: PropertyMetadata,
    result: PhpValue,
    value: PhpValue,
  ): void {
    if (element.children.length > 0 || element.attributes.length > 0) return;
    const { collection, collectionSkipWhenEmpty } = property.xml;
    const isSkipped = collection ? collectionSkipWhenEmpty : result === null && property.skipWhenEmpty;
    if (value !== null && !isSkipped) return;
    detach(element);
    this.run.leaveOut(skippedAsEmpty(property));
  }
}
