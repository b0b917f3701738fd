/** Makes shapes and takes them apart. */
import { DEFAULT_PROPERTY_XML } from '../metadata/resolution/xml-options';
import { NONE } from '../text/lists';
import type { Location } from '../text/span';
import type { Field, ScalarKind, Shape, UnknownShape } from './model';

export const NULL: Shape = { kind: 'null' };
export const ABSENT: Shape = { kind: 'absent' };

/** In `Field.holds`, for a value that may be of any class. */
export const ANY_OBJECT = 'object';

export function scalar(type: ScalarKind, format?: string): Shape {
  return format === undefined ? { kind: 'scalar', type } : { kind: 'scalar', type, format };
}

export function unknown(reason: string, code: readonly Location[] = NONE, location = code[0]): UnknownShape {
  return { kind: 'unknown', reason, code, location };
}

export function throws(exception: string, message: string, location?: Location): Shape {
  return { kind: 'throws', thrown: { exception, message }, location };
}

export function optionsOf(shape: Shape): readonly Shape[] {
  return shape.kind === 'union' ? shape.options : [shape];
}

function identityOf(shape: Shape): Shape | string {
  if (shape.kind === 'scalar') return `${shape.type} ${shape.format}`;
  return shape.kind === 'class' ? shape.className : shape;
}

export function union(shapes: readonly Shape[]): Shape {
  const options = [...new Map(shapes.flatMap(optionsOf).map((each) => [identityOf(each), each])).values()];
  return options.length === 1 && options[0] ? options[0] : { kind: 'union', options };
}

/** The shapes directly inside another. A class's are in its `classShape`. */
export function partsOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'record') return shape.fields.map(({ value }) => value);
  if (shape.kind === 'union') return shape.options;
  return 'item' in shape ? [shape.item] : NONE;
}

/** The classes that a shape refers to, at any depth of its lists, records and unions. */
export function classesIn(shape: Shape): string[] {
  return shape.kind === 'class' || shape.kind === 'object'
    ? [shape.className]
    : partsOf(shape).flatMap(classesIn);
}

/** A field that no mapping declares. */
export function addedField(
  essentials: Pick<Field, 'key' | 'className' | 'location' | 'value'> & Partial<Field>,
): Field {
  return {
    name: essentials.key,
    origin: 'code',
    nullable: false,
    optional: false,
    conditions: undefined,
    inline: false,
    skipWhenEmpty: false,
    xml: DEFAULT_PROPERTY_XML,
    holds: NONE,
    ...essentials,
  };
}
