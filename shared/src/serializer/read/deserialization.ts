import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { withoutLeadingBackslash } from '../../php/names';
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import { PhpArray, type PhpObject, type PhpValue } from '../../runtime/value';
import { isArrayType, scalarKind } from '../../shape/holdings';
import type { JmsType } from '../../type-expression/jms-type';
import { savepoint } from '../savepoint';
import { propertyExclusion, requireEvaluator } from '../conditions';
import { constructObject } from '../bridge/object-constructor';
import { entityLoadNote } from '../entity-notes';
import { isJmsError, jmsError } from '../exceptions';
import { contextExclusion, depthExclusion } from '../exclusion';
import { dispatch, handle, runCallbacks } from '../hooks';
import { WalkLimits } from '../limits';
import { loadMetadata } from '../load-metadata';
import type { Construction, ContextOptions, Deserialization, Environment, Reader } from '../run';
import { Trail } from '../trail';
import { viewOf } from '../xml/simple-xml';
import { IgnoredKeys } from './ignored-keys';
import { JsonReader } from './json-reader';
import { assign, assignDefault, createObject } from './objects';
import { XmlReader } from './xml-reader';

/** Builds a value of a type from what the format's reader finds in the payload. */
export class DeserializationWalk implements Deserialization {
  readonly direction = 'deserialize';
  readonly trail = new Trail();
  readonly reader: Reader;
  readonly ignoredKeys = new IgnoredKeys();
  private readonly limits = new WalkLimits();

  constructor(
    readonly env: Environment,
    readonly format: 'json' | 'xml',
    readonly options: ContextOptions,
    private readonly construction: Construction,
  ) {
    this.reader = format === 'json' ? new JsonReader(this) : new XmlReader(this);
  }

  visit(data: PhpValue, type: JmsType | undefined): PhpValue {
    if (!type)
      throw jmsError('RuntimeException', 'The type must be given for all properties when deserializing.');
    return this.limits.within(undefined, () => this.visitAs(data, type));
  }

  private visitAs(data: PhpValue, type: JmsType): PhpValue {
    if (this.reader.isNil(data) || type.name === 'NULL') return null;
    const kind = scalarKind(type.name);
    if (kind) return this.reader.scalar(kind, data, type);
    if (isArrayType(type.name)) return this.reader.array(data, type);
    if (type.name === 'resource')
      throw jmsError('RuntimeException', 'Resources are not supported in serialized data.');

    this.trail.readDepth++;
    const event = dispatch(this, 'serializer.pre_deserialize', data, type);
    const handled = handle(this, event.data, event.type);
    if (handled === undefined) return this.visitObject(event.data, event.type);
    this.trail.readDepth--;
    return handled;
  }

  private visitObject(data: PhpValue, type: JmsType): PhpValue {
    const named = loadMetadata(this.env.project, type.name);
    this.noteSpelling(type.name, named.class.name);
    requireEvaluator(this, named);
    const metadata = this.discriminate(named, data, type);
    if (depthExclusion(this)) {
      this.trail.readDepth--;
      return null;
    }
    this.trail.push(metadata);
    const object = this.construct(metadata, data, type);
    if (!object) {
      this.reader.consume(data);
      this.trail.pop('class');
      this.trail.readDepth--;
      return null;
    }
    this.env.notes.addUnknowns(this.env.project, metadata, object);
    this.ignoredKeys.watch(data, metadata);
    this.trail.enter(object);
    for (const property of metadata.properties) this.visitProperty(object, property, data);
    if (this.reader.isWhollyRead?.(data)) this.ignoredKeys.forget(data);
    // After a handler has caught an exception, JMS returns the inner object that was left open.
    const result = this.trail.objects.pop() ?? object;
    this.trail.readDepth--;
    this.trail.pop('class');
    runCallbacks(this, metadata.postDeserialize, result);
    dispatch(this, 'serializer.post_deserialize', result, type, metadata.class.name);
    return result;
  }

  /** What the request asks for wins over the application's object constructor. */
  private construct(metadata: ClassMetadata, data: PhpValue, type: JmsType): PhpObject | null {
    const { target, runConstructor } = this.construction;
    if (target && this.trail.readDepth === 1) return target;
    const hasKey = (key: string): boolean =>
      data instanceof PhpArray
        ? data.has(key)
        : this.reader.unreadKeys(data).some(({ name }) => name === key);
    const note = entityLoadNote(
      this.env.project,
      metadata,
      data instanceof PhpArray || viewOf(data)
        ? (property) => hasKey(property.serializedName) && !contextExclusion(this, property)
        : undefined,
    );
    if (note) this.env.notes.add(note);
    return runConstructor
      ? createObject(this.env, metadata, true)
      : constructObject(this, metadata, data, type);
  }

  /** PHP ignores the case of a class's name, but an autoloader does not. */
  private noteSpelling(written: string, declared: string): void {
    const isMiscased = withoutLeadingBackslash(written) !== declared && declared.includes('\\');
    if (!isMiscased) return;
    this.env.notes.add({
      kind: 'not-evaluated',
      message: `The class is spelled ${declared}. As ${written} it is found only if something has loaded it before.`,
      location: this.trail.property?.location,
    });
  }

  /** The subclass that the payload names, if the type is the base of a discriminator map. */
  private discriminate(metadata: ClassMetadata, data: PhpValue, type: JmsType): ClassMetadata {
    const { discriminator, class: base } = metadata;
    if (!discriminator?.map.size || discriminator.baseClass !== type.name) return metadata;
    const { place } = this.reader;
    const value = this.reader.discriminator(data, discriminator);
    const className = value === undefined ? undefined : discriminator.map.get(value);
    if (className !== undefined) {
      this.reader.place = place;
      return loadMetadata(this.env.project, className);
    }
    const error = jmsError(
      'LogicException',
      value === undefined
        ? `The discriminator field name "${discriminator.field}" for base-class "${base.name}" was not found in input data.`
        : `The type value "${value}" does not exist in the discriminator map of class "${base.name}". Available types: ${[...discriminator.map.keys()].join(', ')}`,
    );
    error.location = discriminator.location;
    throw error;
  }

  private visitProperty(object: PhpObject, property: PropertyMetadata, data: PhpValue): void {
    const { place } = this.reader;
    const rollBack = savepoint(this);
    try {
      if (this.isFilled(property, data)) this.fill(object, property, data);
    } catch (error) {
      if (error instanceof PhpThrow) error.location ??= property.location;
      if (!(error instanceof NotEvaluated)) throw error;
      rollBack();
      const unfilled = this.env.notes.unfilled(property, error, property.location);
      this.env.notes.markIncomplete(object);
      this.reader.consume(data, property.inline || property.unknown ? undefined : property.serializedName);
      if (property.source.kind === 'property') object.properties.set(property.name, unfilled);
    }
    this.reader.place = place;
  }

  private isFilled(property: PropertyMetadata, data: PhpValue): boolean {
    if (property.unknown) throw new NotEvaluated(property.unknown.reason, property.unknown.location);
    const exclusion = propertyExclusion(this, property);
    if (exclusion || property.readOnly) this.ignoredKeys.decline(data, property, exclusion);
    return !exclusion && !property.readOnly;
  }

  private fill(object: PhpObject, property: PropertyMetadata, data: PhpValue): void {
    this.trail.push(property);
    try {
      const value = this.reader.property(property, data);
      if (value === undefined) assignDefault(this.env, object, property);
      else assign(this.env, object, property, value);
    } catch (error) {
      if (!isJmsError(this.env.interpreter, error, 'NotAcceptableException')) throw error;
      assignDefault(this.env, object, property);
    }
    this.trail.pop('property');
  }
}
