/** Makes the schema of one object from its fields. */
import type { ClassShape, Field, Shape, UnknownShape } from '../shape/model';
import { jsonFormOf } from '../shape/placement';
import type { Wire } from '../shape/wire';
import type { Ancestry } from './ancestry';
import type { Built, Drafts } from './drafts';
import {
  EMPTY,
  extended,
  inlinedLayout,
  type Layout,
  layoutOf,
  OPEN,
  overwritten,
  readByBoth,
  schemaOfLayout,
} from './layouts';
import { admits, type Place, placeBelow } from './place';
import { ANYTHING, anyOf, type Member, NULL, optionsOf, type Schema } from './schema';

/** What is written for a value, if anything. */
export interface Outcome {
  readonly schema: Schema;
  readonly mayBeAbsent: boolean;
}

export interface Values {
  readonly wire: Wire;
  readonly drafts: Drafts;
  readonly ancestry: Ancestry;
  readonly forcesObjects: boolean;
  value(shape: Shape, place: Place): Outcome;
  noteUnknown(effect: string, cause: Pick<UnknownShape, 'reason' | 'location'>): void;
}

export class ObjectBuilder {
  private readonly isReading: boolean;

  constructor(
    private readonly values: Values,
    private readonly place: Place,
    /** False for the outermost object. */
    private readonly mayBeNested = true,
  ) {
    this.isReading = values.wire.direction === 'deserialize';
  }

  build(shape: ClassShape, tag: Field | undefined): Built {
    const tagged = tag && {
      key: tag.key,
      value: this.values.value(tag.value, this.place).schema,
      isRequired: true,
    };
    const layouts = tagged
      ? extended(this.layouts(shape), [layoutOf([tagged])], overwritten)
      : this.layouts(shape);
    const empty = this.values.forcesObjects ? 'map' : jsonFormOf(shape);
    return { layouts, schema: anyOf(layouts.map((layout) => schemaOfLayout(layout, empty))) };
  }

  layouts({ className, fields, unknowns }: Pick<ClassShape, 'className' | 'fields' | 'unknowns'>): Layout[] {
    const open = unknowns.map(({ sections, ...cause }) => {
      this.values.noteUnknown(`${className} accepts further keys`, cause);
      return [sections ? { ...EMPTY, openSections: sections } : OPEN];
    });
    const combine = this.isReading ? readByBoth : overwritten;
    return [...fields.map((field) => this.choices(field)), ...open].reduce(
      (layouts, next) => extended(layouts, next, combine),
      [EMPTY],
    );
  }

  /** What a field may add. */
  private choices(field: Field): Layout[] {
    const admission = admits(this.place, field);
    if (admission === 'no') return [EMPTY];
    const isCertain = admission === 'yes' && !field.optional;
    const member = this.member(field, isCertain);
    const { section, isListed = false } = field;
    if (section !== undefined)
      return [{ ...EMPTY, collected: [{ ...member, section, isCertain, isListed }] }];
    if (!field.inline)
      return [layoutOf([field.skipWhenEmpty && !this.isReading ? this.unlessEmpty(member) : member])];
    const layouts = this.inlined(member.value, field);
    const mayAddNothing = this.isReading ? layouts.length === 0 : !member.isRequired;
    const isCovered = layouts.some(({ members, collected }) =>
      [...members.values(), ...collected].every((each) => !each.isRequired),
    );
    return (mayAddNothing && !isCovered) || layouts.length === 0 ? [...layouts, EMPTY] : layouts;
  }

  private member(field: Field, isCertain: boolean): Member {
    const { place, values, isReading } = this;
    const { key, description, nullable, holds, conditions } = field;
    const below = placeBelow(place, field);
    const { schema, mayBeAbsent } = values.value(field.value, below);
    const hasNull = nullable && (isReading ? !field.inline : place.context.serializeNull);
    if (isReading && conditions?.excludeIf)
      values.noteUnknown(`${below.subject} may be ignored`, {
        reason: `it is excluded if ${conditions.excludeIf.source}`,
        location: conditions.excludeIf.location,
      });
    const isRequired =
      !isReading &&
      isCertain &&
      !mayBeAbsent &&
      hasNull === nullable &&
      !(place.owner !== undefined && values.ancestry.mayRepeat(place.owner, holds, this.mayBeNested));
    return { key, description, value: hasNull ? anyOf([schema, NULL]) : schema, isRequired };
  }

  private inlined(schema: Schema, field: Field): Layout[] {
    return optionsOf(schema).flatMap((option) => {
      if (option.kind !== 'reference') return inlinedLayout(option);
      const built = this.values.drafts.built(option.id);
      if (built) return built.layouts ?? this.inlined(built.schema, field);
      this.values.noteUnknown(`${field.className} accepts further keys`, {
        reason: 'it is inlined into itself',
        location: field.location,
      });
      return { ...OPEN, openSections: 'all', overwrites: true };
    });
  }

  private mayBeEmpty(schema: Schema): boolean {
    return optionsOf(schema).some((option) => {
      if (option.kind === 'object') return option.members.every(({ isRequired }) => !isRequired);
      if (option.kind !== 'reference') return option.kind === 'any' || option.kind === 'list';
      return this.mayBeEmpty(this.values.drafts.built(option.id)?.schema ?? ANYTHING);
    });
  }

  private unlessEmpty(member: Member): Member {
    const options = optionsOf(member.value).flatMap((option): Schema[] => {
      if (option.kind === 'list')
        return option.item.kind === 'never' ? [] : [{ ...option, isNeverEmpty: true }];
      return [option.kind === 'object' ? { ...option, isNeverEmpty: true } : option];
    });
    return this.mayBeEmpty(member.value) ? { ...member, value: anyOf(options), isRequired: false } : member;
  }
}
