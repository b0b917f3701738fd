import { remembering } from '../incremental/memoized';
import { classMetadata } from '../metadata/class-metadata';
import { found, type ClassInfo, lineageOf } from '../php/class-info';
import type { Project } from '../project/project';
import { NotEvaluated, PhpThrow } from '../runtime/errors';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import { jsonNumber } from '../runtime/json/decode';
import { OpaqueValue } from '../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../runtime/value';
import { isConcrete } from '../project/classes/subtypes';
import { didYouMean, nearest } from '../text/suggest';
import type { JmsType } from '../type-expression/jms-type';
import { missingClass, sampleClasses } from './class-names';
import { elementsOf, expectedFor, impliedClass, type Expected } from './expected-types';
import { VALUE_EXAMPLES, VALUE_READERS } from './read-values';
import { fieldsOf, invalidAt, parseSample, textOf, type JsonMember } from './syntax';
import type { JsonNode } from './tree';
import { classOf, valueKindOfClass, type ValueKind } from './value-classes';

type Fields = ReadonlyMap<string, JsonMember>;
/** Told of each object that is given by its properties, once it has them. */
type ObjectListener = (object: PhpObject, info: ClassInfo) => void;

const KEYWORDS = ['@class', '@id', '@ref', '@value', '@zone'];

/**
 * The PHP value that a sample describes. A wrong sample throws `InvalidRequest`; an object that cannot be
 * built here, such as one of a class in a missing `vendor/`, becomes an `OpaqueValue`.
 */
export function readSample(
  project: Project,
  interpreter: Interpreter,
  text: string,
  type: JmsType | undefined,
  onObject?: ObjectListener,
): PhpValue {
  return new SampleReader(project, interpreter, text, onObject).read(parseSample(text), type ? [type] : []);
}

class SampleReader {
  private readonly objectsById = new Map<string, PhpValue>();
  // The rows of a long list all ask the same questions.
  private readonly elementsOf = remembering(elementsOf);
  private readonly kindOf = remembering(valueKindOfClass);
  private readonly impliedClass = remembering((expected: Expected) =>
    remembering((hasValue: boolean) => impliedClass(this.project, expected, hasValue)),
  );
  private readonly propertiesOf = remembering((info: ClassInfo) =>
    remembering((name: string) => {
      const member = found(info.findProperty(name));
      return member && { member, expected: expectedFor(this.project, info, member) };
    }),
  );

  constructor(
    private readonly project: Project,
    private readonly interpreter: Interpreter,
    private readonly text: string,
    private readonly onObject: ObjectListener | undefined,
  ) {}

  read(node: JsonNode, expected: Expected): PhpValue {
    switch (node.type) {
      case 'string':
        return textOf(node, 'A string');
      case 'number':
        return jsonNumber(this.text.slice(node.offset, node.offset + node.length));
      case 'boolean':
        return node.value === true;
      case 'array':
        return PhpArray.list(node.children.map((item) => this.read(item, this.elementsOf(expected))));
      case 'object':
        return this.readBraces(node, fieldsOf(node), expected);
      default:
        return null;
    }
  }

  private readBraces(node: JsonNode, fields: Fields, expected: Expected): PhpValue {
    const reference = fields.get('@ref')?.value;
    if (reference) return this.resolve(reference);
    const unknown = fields.get('@unknown')?.value;
    if (unknown) return new OpaqueValue(textOf(unknown, '"@unknown"'));
    const named = fields.get('@class')?.value;
    const className = named ? textOf(named, '"@class"') : this.impliedClass(expected)(fields.has('@value'));
    if (className === undefined) {
      return PhpArray.from(
        [...fields.values()].map(({ name, value }) => [name, this.read(value, this.elementsOf(expected))]),
      );
    }
    const lookup = this.project.classes.find(className);
    if (lookup.status === 'missing') throw invalidAt(named ?? node, missingClass(this.project, className));
    try {
      if (lookup.status === 'unknown')
        throw new NotEvaluated(`The class ${className} is not available: ${lookup.reason}`);
      return this.readObject(named ?? node, lookup.value, fields, expected);
    } catch (error) {
      if (!(error instanceof NotEvaluated)) throw error;
      return this.remember(fields, new OpaqueValue(error.message));
    }
  }

  private resolve(reference: JsonNode): PhpValue {
    const id = this.idOf(reference);
    const object = this.objectsById.get(id);
    if (object) return object;
    throw invalidAt(
      reference,
      `No object before this one has the "@id" "${id}".${didYouMean(nearest(id, this.objectsById.keys()))}`,
    );
  }

  private idOf(node: JsonNode): string {
    return node.type === 'number' ? String(node.value) : textOf(node, 'An id');
  }

  private remember(fields: Fields, object: PhpValue): PhpValue {
    const id = fields.get('@id')?.value;
    if (id) this.objectsById.set(this.idOf(id), object);
    return object;
  }

  private readObject(place: JsonNode, info: ClassInfo, fields: Fields, expected: Expected): PhpValue {
    const [example] = isConcrete(info) ? [info] : sampleClasses(this.project, info);
    if (example !== info) {
      throw invalidAt(
        place,
        `${info.name} can have no objects of its own: name a class in "@class".${didYouMean(example?.name)}`,
      );
    }
    const kind = this.kindOf(info);
    const object = kind
      ? this.readValue(place, info, kind, fields, expected)
      : refusing(place, () => this.interpreter.instantiate(info.name, true));
    this.remember(fields, object);
    for (const field of fields.values()) {
      const isKeyword = ['@class', '@id', kind && '@value', kind === 'date' && '@zone'].includes(field.name);
      if (!isKeyword && object instanceof PhpObject) this.readProperty(object, info, field);
    }
    if (!kind && object instanceof PhpObject) this.onObject?.(object, info);
    return object;
  }

  private readValue(
    place: JsonNode,
    info: ClassInfo,
    kind: ValueKind,
    fields: Fields,
    expected: Expected,
  ): PhpValue {
    const node = fields.get('@value')?.value;
    if (!node && kind === 'items') return this.interpreter.instantiate(info.name);
    if (!node) throw invalidAt(place, `${info.name} needs an "@value": ${VALUE_EXAMPLES[kind]}.`);
    const value = this.read(
      node,
      this.elementsOf(expected).map((element) => ({ name: 'array', params: [element] })),
    );
    return refusing(node, () =>
      VALUE_READERS[kind]({ info, node, value, zone: fields.get('@zone')?.value }, this.interpreter),
    );
  }

  private readProperty(object: PhpObject, info: ClassInfo, { name, key, value: node }: JsonMember): void {
    const property = this.propertiesOf(info)(name);
    if (!property) {
      const isDynamic = info.isA('stdClass') === 'yes' || object.properties.has(name);
      if (!isDynamic && (name.startsWith('@') || info.unreadable.length === 0))
        throw invalidAt(key, this.missingProperty(info, name));
      object.properties.set(name, this.read(node, []));
      return;
    }
    const { member, expected } = property;
    if (member.summary.static)
      throw invalidAt(key, `${info.name}::$${name} is static, and a sample describes one object.`);
    const value = this.read(node, expected);
    const write = (): void => this.interpreter.writeProperty(object, name, value, member.owner.name, true);
    refusing(node, write, () => this.wrappingHint(node, expected));
  }

  /** For a date, an enum or a collection that was written as its bare value. */
  private wrappingHint(node: JsonNode, expected: Expected): string {
    const info = expected[0] && classOf(this.project, expected[0]);
    if (
      node.type === 'null' ||
      !info ||
      !valueKindOfClass(info) ||
      (node.type === 'object' && fieldsOf(node).has('@value'))
    )
      return '';
    return ` Write {"@value": ${node.type === 'array' || node.type === 'object' ? '…' : this.text.slice(node.offset, node.offset + node.length)}}.`;
  }

  private missingProperty(info: ClassInfo, name: string): string {
    if (KEYWORDS.includes(name))
      return `"${name}" does not apply to ${info.name}, which is given by its properties.`;
    const names = [
      ...KEYWORDS,
      ...lineageOf(info).flatMap(({ ownProperties }) => ownProperties.map((member) => member.name)),
    ];
    const serialized = classMetadata(this.project, info).properties.find(
      (property) => property.serializedName === name,
    );
    if (serialized && serialized.source.kind !== 'property')
      return `"${name}" is computed, and no property of ${info.name}.`;
    return `${info.name} has no property "${name}".${didYouMean(serialized?.name ?? nearest(name, names))}`;
  }
}

/** What PHP refuses while the sample is built is a fault of the sample, and no result of the preview. */
function refusing<Result>(node: JsonNode, build: () => Result, hint = (): string => ''): Result {
  try {
    return build();
  } catch (error) {
    if (error instanceof PhpThrow)
      throw invalidAt(
        node,
        `The sample is not possible in PHP: ${error.message.replace(/\.$/, '')}.${hint()}`,
      );
    throw error;
  }
}
