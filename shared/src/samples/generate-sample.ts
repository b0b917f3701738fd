import { found, type ClassInfo } from '../php/class-info';
import { shortName } from '../php/names';
import type { Project } from '../project/project';
import { debugType } from '../runtime/coercion';
import { Interpreter } from '../runtime/evaluator/interpreter';
import { decodeJson } from '../runtime/json/decode';
import { PhpArray, type PhpValue } from '../runtime/value';
import { itemTypeOf } from '../shape/holdings';
import { isJmsType, namedType, type JmsType } from '../type-expression/jms-type';
import { builtInType } from '../types/catalogue';
import { lookUpType } from '../types/lookup';
import { missingClass, sampleClasses } from './class-names';
import { fieldId, type Choices, type SampleField } from './generator/choices';
import { CodeUsage, type ExtraExpressions } from './generator/code-usage';
import { offeredValues, scalarSample, valueSample } from './generator/leaves';
import { ObjectPlan, type PlannedObject } from './generator/object-plan';
import { admits, propertySlots, typedSlot, type Slot } from './generator/slots';
import { pick, plausibleKeys, plausibleType, suggestsKeys, type Topic } from './generator/vocabulary';
import { InvalidRequest } from './invalid-request';
import { sampleText } from './sample-text';
import { classNameOf, classOf, valueKindOfClass } from './value-classes';

/** What integrations know about samples. */
export interface SampleHelp {
  /** Gives the JSON of a sample for a type that the generator does not know. It is asked first. */
  readonly custom?: (type: JmsType) => string | undefined;
  readonly expressions?: ExtraExpressions;
  /** May change the fields of an object once it is filled. They are in the sample notation. */
  readonly adjust?: (info: ClassInfo, fields: PhpArray) => void;
}

export interface Draft {
  readonly text: string;
  /** By `fieldId`. */
  readonly fields: ReadonlyMap<string, SampleField>;
}

interface Place extends Topic {
  readonly parent?: PlannedObject;
  /** How many lists are around it within its object. */
  readonly nesting: number;
  /** A value that the class suggests, to be used if it has the right type. */
  readonly offered?: PhpValue;
}

const MAX_NESTING = 8;
const SMALL_CLASS = 12;
const IDENTIFIER = /^(?:id|uuid|slug|code|key|name)$/;

/** A sample that both PHP's types and the mapping accept. The same project and type give the same text. */
export function generateSample(
  project: Project,
  type: JmsType,
  help: SampleHelp = {},
  choices: Choices = new Map(),
): Draft {
  if (lookUpType(project, type.name).kind === 'missing')
    throw new InvalidRequest(missingClass(project, type.name));
  const generator = new SampleGenerator(project, help, choices);
  const sample = generator.generate(type);
  if (sample === undefined) {
    throw new InvalidRequest(
      `No sample can be generated for ${classNameOf(type)}, as no class or case of it was found. Write one.`,
    );
  }
  return { text: sampleText(sample, true), fields: generator.fields };
}

class SampleGenerator {
  readonly fields = new Map<string, SampleField>();
  private readonly interpreter: Interpreter;
  private readonly usage: CodeUsage;
  private readonly plan = new ObjectPlan();

  constructor(
    private readonly project: Project,
    private readonly help: SampleHelp,
    private readonly choices: Choices,
  ) {
    this.interpreter = new Interpreter(project.classes);
    this.usage = new CodeUsage(project, help.expressions);
  }

  generate(type: JmsType): PhpValue | undefined {
    const root = this.valueFor(typedSlot(this.project, type), {
      name: 'value',
      owner: '',
      variant: 0,
      nesting: 0,
    });
    for (const object of this.plan.objects) this.fill(object);
    this.plan.dropUnusedIds();
    return root;
  }

  private fill(object: PlannedObject): void {
    const { info, variant, fields } = object;
    const slots = propertySlots(this.project, info, this.usage.of(info));
    // Handlers, listeners and links may read what the mapping leaves out, so small classes get everything.
    const isBrief = object.parent !== undefined && slots.size > SMALL_CLASS;
    const offeredFor = offeredValues(this.interpreter, info);
    for (const [name, known] of slots) {
      const id = fieldId(info.name, name);
      const choice = this.choices.get(id);
      const slot = { ...known, ...choice?.slot };
      const isSkipped = isBrief && !slot.isNeeded && slot.isNullable && !IDENTIFIER.test(name);
      const place = { name, owner: shortName(info.name), variant, parent: object, nesting: 0 };
      const value =
        choice?.value ??
        (isSkipped ? undefined : this.valueFor(slot, { ...place, offered: offeredFor(name) }));
      if (value !== undefined) fields.set(name, value);
      else if ((!isSkipped || slot.lacksDefault) && slot.declared.length > 0 && admits(slot, 'null'))
        fields.set(name, null);
      const field = this.fields.get(id) ?? { info, name, slot, values: [] };
      field.values.push(value);
      this.fields.set(id, field);
    }
    this.help.adjust?.(info, fields);
  }

  /** From the first type that gives a value which PHP accepts there. */
  private valueFor(slot: Slot, place: Place): PhpValue | undefined {
    const types = typesToTry(slot);
    for (const type of types) {
      const value = this.customValue(type, slot) ?? this.valueOfType(type, slot, place);
      if (value !== undefined) return value;
      // Where the mapping wants an object and there is no room for one, nothing else will do.
      if (type === slot.mapped && slot.declared.length === 0 && this.hasObjects(type)) break;
    }
    if (types.some((type) => this.isClass(type)) || (!slot.isNeeded && types.length === 0 && slot.isNullable))
      return undefined;
    if (slot.isDereferenced)
      return PhpArray.from([['@unknown', `The class of ${place.owner}::$${place.name} is not known.`]]);
    const guess = place.offered === undefined ? plausibleType(place) : debugType(place.offered);
    return this.valueOfType(namedType(guess), slot, place);
  }

  private customValue(type: JmsType, slot: Slot): PhpValue | undefined {
    const text = this.help.custom?.(type);
    const value = text === undefined ? undefined : decodeJson(text);
    return value !== undefined && (typeof value === 'object' || admits(slot, debugType(value)))
      ? value
      : undefined;
  }

  private hasObjects(type: JmsType): boolean {
    const info = classOf(this.project, type);
    return info !== undefined && sampleClasses(this.project, info).length > 0;
  }

  private isClass(type: JmsType): boolean {
    const name = classNameOf(type);
    const { status } = this.project.classes.find(name);
    return status === 'found' || (status === 'unknown' && name.includes('\\'));
  }

  private valueOfType(type: JmsType, slot: Slot, place: Place): PhpValue | undefined {
    const builtIn = builtInType(type.name);
    if (builtIn?.primitive) {
      const { family } = builtIn;
      if (family === 'null') return admits(slot, 'null') ? null : undefined;
      if (family === 'collection') return admits(slot, 'array') ? this.items(slot, place) : undefined;
      if (slot.declared.some(({ name }) => name === type.name && /^(?:true|false)$/.test(name)))
        return type.name === 'true';
      if (!admits(slot, family)) return undefined;
      return place.offered !== undefined && debugType(place.offered) === family
        ? place.offered
        : scalarSample(family, slot, place);
    }
    if (!this.isClass(type)) return undefined;
    const className = classNameOf(type);
    const info = found(this.project.classes.find(className));
    if (!info)
      return slot.isNeeded && (admits(slot, className) || admits(slot, 'object'))
        ? PhpArray.from([['@class', className]])
        : undefined;
    const chosen = pick(
      sampleClasses(this.project, info, (each) => admits(slot, each)),
      place.variant,
    );
    return chosen && this.objectOf(chosen, slot, place);
  }

  private objectOf(info: ClassInfo, slot: Slot, place: Place): PhpValue | undefined {
    const kind = valueKindOfClass(info);
    if (kind === 'items')
      return PhpArray.from([
        ['@class', info.name],
        ['@value', this.items(slot, place)],
      ]);
    if (kind) return valueSample(this.interpreter, info, kind, place);
    if (info.name === 'stdClass')
      return PhpArray.from([
        ['@class', info.name],
        ['key', 'value'],
      ]);
    if (info.builtIn || (!slot.isNeeded && slot.isNullable)) return undefined;
    return this.plan.place(info, place.parent, slot);
  }

  private items(slot: Slot, place: Place): PhpArray {
    const items = new PhpArray();
    if (!slot.isNeeded || place.nesting >= MAX_NESTING) return items;
    const containers = slot.types.filter(({ name }) => name !== 'enum');
    const mapped = slot.mapped?.name === 'enum' ? undefined : itemTypeOf(slot.mapped);
    const plain = typedSlot(
      this.project,
      mapped,
      containers.flatMap((type) => itemTypeOf(type) ?? []),
    );
    const element = slot.isDemanded ? { ...plain, isNullable: false, isDemanded: true } : plain;
    if (element.types.length === 0 && slot.mayHoldObjects) return items;
    const keyType = containers.find(({ params }) => params.length === 2)?.params[0];
    const hasKeys = isJmsType(keyType)
      ? keyType.name === 'string'
      : slot.needsKeys || (element.types.length === 0 && suggestsKeys(place));
    // Two items near the root, and one further in, where each would multiply the size.
    const isSmall =
      place.nesting === 0 && (!place.parent?.parent || !element.types.some((type) => this.isClass(type)));
    for (const [variant, key] of plausibleKeys(place)
      .slice(0, isSmall ? 2 : 1)
      .entries()) {
      const value = this.valueFor(element, {
        ...place,
        variant,
        nesting: place.nesting + 1,
        offered: undefined,
      });
      if (value !== undefined && hasKeys) items.set(key, value);
      else if (value !== undefined) items.push(value);
    }
    return items;
  }
}

/** What code calls methods on is an object, whatever else is said of it: a list then is a collection. */
function typesToTry({ types, isDereferenced }: Slot): JmsType[] {
  const all = types.flatMap(alternativesOf);
  if (!isDereferenced) return all;
  const objects = all.filter(({ name }) => name !== 'object' && !builtInType(name)?.primitive);
  return all.some(({ name }) => name === 'array') ? [...objects, namedType('ArrayCollection')] : objects;
}

/** The members of a union, with the classes of its discriminator first. */
function alternativesOf(type: JmsType): JmsType[] {
  if (type.name !== 'union') return [type];
  const classes = type.params.flatMap((each) =>
    each instanceof Map ? [...each.values()].map((name) => namedType(name)) : [],
  );
  return [...classes, ...type.params.flat().filter(isJmsType)];
}
