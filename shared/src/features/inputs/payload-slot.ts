import { found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { classShape } from '../../shape/class-shape';
import { isAdmitted, positionBelow, type Position } from '../../shape/exclusion';
import type { Field, Shape } from '../../shape/model';
import { classesIn, optionsOf } from '../../shape/shapes';
import { variantsOf } from '../../shape/variants';
import type { Wire } from '../../shape/wire';
import type { Description } from '../completion/item';
import { exampleDate } from '../dates';
import { code } from '../hover/markdown';

/** A place for a value in a payload. */
export interface Slot {
  readonly shape: Shape;
  readonly position: Position;
  /** The field that holds it, directly or in a list. */
  readonly field?: Field;
  readonly nullable?: boolean;
}

export type FieldSlot = Slot & { readonly field: Field };

export interface Literal {
  readonly value: string | bigint | number | boolean | null;
  readonly detail?: string;
}

/** The value that an object of the payload has for a key so far. */
export type Written = (key: string) => string | undefined;

function variantsIn(wire: Wire, shape: Shape): readonly Shape[] {
  return optionsOf(shape).flatMap((each) =>
    each.kind === 'class' ? optionsOf(variantsOf(wire, each.className)) : each,
  );
}

/** A discriminator that names one of the classes rules the others out. */
function chosen(variants: readonly Shape[], written: Written): readonly Shape[] {
  const named = variants.filter((each) => {
    const tag = each.kind === 'object' ? each.tag : undefined;
    return (
      tag?.value.kind === 'values' && tag.value.values.some(({ value }) => String(value) === written(tag.key))
    );
  });
  return named.length > 0 ? named : variants;
}

/** The keys that JMS reads in an object at a slot, with those of inlined objects. */
export function fieldsAt(
  wire: Wire,
  { shape, position }: Slot,
  written: Written,
  inlining: readonly string[] = [],
): FieldSlot[] {
  const variants = variantsIn(wire, shape);
  const tags = variants.flatMap((each) => (each.kind === 'object' && each.tag) || []);
  const own = chosen(variants, written).flatMap((variant) => {
    const info = variant.kind === 'object' ? found(wire.project.classes.find(variant.className)) : undefined;
    if (!info || inlining.includes(info.name)) return [];
    return classShape(wire, info).fields.flatMap((field): FieldSlot[] => {
      if (!isAdmitted(field.conditions, position)) return [];
      const below = positionBelow(position, { name: field.name, maxDepth: field.conditions?.maxDepth });
      const slot = { shape: field.value, position: below, field, nullable: field.nullable };
      return field.inline ? fieldsAt(wire, slot, written, [...inlining, info.name]) : [slot];
    });
  });
  return [...tags.map((field) => ({ shape: field.value, position, field })), ...own];
}

export function itemsAt({ shape, position, field }: Slot): Slot[] {
  return optionsOf(shape).flatMap((each) => ('item' in each ? { shape: each.item, position, field } : []));
}

/** The values that can be listed, and an example of a date. */
export function literalsAt(wire: Wire, { shape }: Slot): Literal[] {
  return variantsIn(wire, shape).flatMap((each): Literal[] => {
    if (each.kind === 'values') return each.values.map(({ value }) => ({ value, detail: each.className }));
    if (each.kind === 'scalar' && each.type === 'bool') return [{ value: true }, { value: false }];
    if (each.kind !== 'date') return [];
    return (each.read ?? [each.format]).flatMap((format) => {
      const value = exampleDate(format.replace(/(?<!\\)[!|+]/g, ''));
      return value === undefined ? [] : { value, detail: format };
    });
  });
}

function nameOf(shape: Shape): string {
  if (shape.kind === 'scalar') return shape.type;
  if (shape.kind === 'date') return `date (${shape.format})`;
  if (shape.kind === 'union') return shape.options.map(nameOf).join(' or ');
  if ('item' in shape) return `${shape.kind} of ${nameOf(shape.item)}`;
  if ('className' in shape && shape.className) return shortName(shape.className);
  return shape.kind === 'values' ? 'one of fixed values' : 'any value';
}

export function describeField({ shape, field }: FieldSlot): Description {
  const { key, description } = field;
  return {
    label: key,
    kind: 'property',
    detail: nameOf(shape),
    documentation: description && code(description),
  };
}

/** The classes of a discriminator share their parent's fields, which would multiply on each level. */
export function distinct(slots: readonly Slot[]): Slot[] {
  const identityOf = ({ shape }: Slot): unknown =>
    shape.kind === 'values' ? shape : `${nameOf(shape)} ${classesIn(shape).join()}`;
  return [...new Map(slots.map((slot) => [identityOf(slot), slot])).values()];
}
