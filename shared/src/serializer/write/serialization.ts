import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { withoutLeadingBackslash } from '../../php/names';
import { typeName } from '../../runtime/coercion';
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import { known } from '../../runtime/opaque';
import { PhpObject, type PhpKey, type PhpValue } from '../../runtime/value';
import { scalarKind, isArrayType } from '../../shape/holdings';
import type { Location } from '../../text/span';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { savepoint } from '../savepoint';
import { conditionExclusion, propertyExclusion, requireEvaluator } from '../conditions';
import { isJmsError, jmsError } from '../exceptions';
import { depthExclusion } from '../exclusion';
import { dispatch, handle, handlerFor, runCallbacks } from '../hooks';
import { WalkLimits } from '../limits';
import { loadMetadata } from '../load-metadata';
import { PLACEHOLDER } from '../notes';
import type { OutputKey } from '../preview-types';
import { fieldOf, placeOf } from '../properties';
import type { Absence, ContextOptions, Environment, Format, Serialization, Writer, Written } from '../run';
import { Trail } from '../trail';
import { Absences } from './absences';
import { itemsOf } from './items';
import { JsonWriter } from './json-writer';
import { propertyValue } from './property-value';
import { XmlWriter } from './xml-writer';
import { YamlWriter } from './yaml-writer';

const WRITERS = { json: JsonWriter, xml: XmlWriter, yml: YamlWriter };
const STRING = namedType('string');

/** Walks a value and hands its parts to the format's writer. */
export class SerializationWalk implements Serialization {
  readonly direction = 'serialize';
  readonly trail = new Trail();
  readonly absences = new Absences(this.trail);
  readonly writer: Writer;
  /** The properties that were written, by the places that the output's keys lead to. */
  private readonly written = new Map<Location, PropertyMetadata>();
  private readonly limits = new WalkLimits();

  constructor(
    readonly env: Environment,
    readonly format: Format,
    readonly options: ContextOptions,
  ) {
    this.writer = new WRITERS[format](this);
  }

  visit(data: PhpValue, type: JmsType | undefined): PhpValue {
    const rollBack = savepoint(this);
    try {
      return this.limits.within(data, () => this.visitAs(known(data), type));
    } catch (error) {
      if (!(error instanceof NotEvaluated)) throw error;
      rollBack();
      const { property } = this.trail;
      this.env.notes.notEvaluated(property ?? 'The value', error, placeOf(property));
      return this.writer.scalar('string', PLACEHOLDER, STRING);
    }
  }

  tryVisit(data: PhpValue, type: JmsType | undefined, key?: PhpKey): PhpValue | undefined {
    try {
      return this.visit(data, type);
    } catch (error) {
      if (!isJmsError(this.env.interpreter, error, 'NotAcceptableException')) throw error;
      this.absences.addRejected(error, key);
      return undefined;
    }
  }

  /** The output, with the field of each key. */
  finish(root: PhpValue): Written {
    const { output, keys } = this.writer.finish(root);
    const withField = (key: OutputKey): OutputKey => {
      const property = this.written.get(key.location);
      return property ? { ...key, field: fieldOf(property) } : key;
    };
    return { output, keys: keys.map(withField) };
  }

  leaveOut(absence: Absence, name?: string): void {
    this.absences.add(absence, name);
  }

  private visitAs(data: PhpValue, declared: JmsType | undefined): PhpValue {
    const type = declared ?? namedType(data instanceof PhpObject ? data.className : typeName(data));
    if (data === null || type.name === 'NULL') {
      if (this.options.serializeNull || this.format === 'yml') return this.writer.null();
      throw this.absences.rejectNull();
    }
    const kind = scalarKind(type.name);
    // Casting an object, or going through it, runs its code.
    const watched = <Result>(code: () => Result): Result =>
      data instanceof PhpObject ? this.env.trial.watchCode(code) : code();
    if (kind) return watched(() => this.writer.scalar(kind, data, type));
    if (isArrayType(type.name))
      return this.writer.array(
        watched(() => itemsOf(this.env.interpreter, data, type)),
        type,
      );
    if (type.name === 'union') return handle(this, data, type) ?? null;
    if (type.name !== 'resource') return this.visitComposite(data, type);
    const path = this.trail.objectPath;
    throw jmsError(
      'RuntimeException',
      `Resources are not supported in serialized data.${path && ` Path: ${path}`}`,
    );
  }

  private visitComposite(data: PhpValue, declared: JmsType): PhpValue {
    if (this.trail.isVisiting(data)) throw this.absences.rejectCycle();
    this.trail.enter(data);
    const { type } = dispatch(this, 'serializer.pre_serialize', data, this.narrow(data, declared));
    const handled = this.tryHandler(data, type);
    if (handled !== undefined) return handled;

    const metadata = loadMetadata(this.env.project, type.name);
    requireEvaluator(this, metadata);
    const exclusion = depthExclusion(this) ?? conditionExclusion(this, metadata);
    if (exclusion) {
      this.trail.leave(data);
      throw this.absences.rejectClass(exclusion);
    }
    if (data instanceof PhpObject) return this.visitObject(data, metadata, type);
    throw jmsError(
      'InvalidArgumentException',
      `Value at ${this.trail.objectPath} is expected to be an object of class ${type.name} but is of type ${typeName(data)}`,
    );
  }

  /** An object of a subclass is serialized as what it is, unless the declared type has a handler. */
  private narrow(data: PhpValue, type: JmsType): JmsType {
    if (!(data instanceof PhpObject) || handlerFor(this, type.name)) return type;
    const isSame = data.className.toLowerCase() === withoutLeadingBackslash(type.name).toLowerCase();
    return !isSame && this.env.interpreter.isInstance(data, type.name)
      ? { ...type, name: data.className }
      : type;
  }

  private tryHandler(data: PhpValue, type: JmsType): PhpValue | undefined {
    try {
      const result = handle(this, data, type);
      if (result !== undefined) this.trail.leave(data);
      return result;
    } catch (error) {
      if (isJmsError(this.env.interpreter, error, 'NotAcceptableException')) this.trail.leave(data);
      throw error;
    }
  }

  private visitObject(object: PhpObject, metadata: ClassMetadata, type: JmsType): PhpValue {
    const { notes } = this.env;
    notes.addUnknowns(this.env.project, metadata, object);
    this.trail.push(metadata);
    runCallbacks(this, metadata.preSerialize, object);
    this.writer.beginObject(metadata);
    this.absences.addOmitted(metadata);
    for (const property of metadata.properties) this.visitProperty(object, property);
    this.trail.leave(object);
    this.trail.pop('class');
    runCallbacks(this, metadata.postSerialize, object);
    dispatch(this, 'serializer.post_serialize', object, type, metadata.class.name);
    if (notes.isIncomplete(object)) this.writer.markUnknown();
    return this.writer.endObject(metadata);
  }

  private visitProperty(object: PhpObject, property: PropertyMetadata): void {
    let value: PhpValue | undefined;
    let written = property;
    try {
      value = this.includedValue(object, property);
    } catch (error) {
      if (error instanceof PhpThrow) error.location ??= property.location;
      if (!(error instanceof NotEvaluated)) throw error;
      this.env.notes.notEvaluated(property, error, property.location);
      value = PLACEHOLDER;
      const xml = { ...property.xml, attributeMap: false, collectionInline: false };
      written = { ...property, type: STRING, inline: false, xml };
    }
    if (value === undefined) return;
    this.written.set(property.location, property);
    this.trail.push(written);
    this.writer.property(written, value);
    this.trail.pop('property');
  }

  /** Undefined for a property that is left out. */
  private includedValue(object: PhpObject, property: PropertyMetadata): PhpValue | undefined {
    if (property.unknown) throw new NotEvaluated(property.unknown.reason, property.unknown.location);
    const exclusion = propertyExclusion(this, property);
    if (exclusion) {
      this.leaveOut(exclusion, property.name);
      return undefined;
    }
    const value = known(propertyValue(this, object, property));
    if (value !== undefined && (value !== null || this.options.serializeNull)) return value;
    this.absences.addValueless(property, value);
    return undefined;
  }
}
