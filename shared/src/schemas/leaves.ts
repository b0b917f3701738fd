/** The schemas of scalars, dates and enumerated values. */
import { numericValue } from '../runtime/coercion';
import { JsonFlag } from '../runtime/json/flags';
import type { ScalarKind, Shape } from '../shape/model';
import { datePattern, NAMED_FORMATS } from './date-patterns';
import { anyOf, type JsonValue, NEVER, type Schema } from './schema';

type Leaf = Extract<Shape, { kind: 'scalar' | 'date' | 'values' }>;

const JSON_TYPES: Record<ScalarKind, Extract<Schema, { kind: 'scalar' }>['type']> = {
  string: 'string',
  int: 'integer',
  float: 'number',
  bool: 'boolean',
};

const TEXT_FORMATS = new Map([
  // JSON Schema's `duration` has no fractions, and no days without the months between them and the years.
  ['duration', { pattern: '^P(?:\\d+[YMWD])*(?:T(?:\\d+[HM])*(?:\\d+(?:\\.\\d+)?S)?)?$' }],
  ['uuid', { format: 'uuid' }],
  ['ulid', { pattern: '^[0-9A-Za-z]{26}$' }],
  ['base32', { pattern: '^[0-9A-Za-z]{26}$' }],
  ['base58', { pattern: '^[0-9A-Za-z]{22}$' }],
]);

function dateSchema({ format, read }: Extract<Leaf, { kind: 'date' }>): Schema {
  const [first, ...others] = read?.filter((each) => each !== 'U') ?? [];
  const isNumber = format === 'U' || read?.includes('U');
  const written = format === 'U' ? first : format;
  const isOneFormat = [first ?? format, ...others].every((each) => each.replace(/^!|\|$/, '') === format);
  const text: Schema[] =
    written === undefined
      ? []
      : [
          {
            kind: 'scalar',
            type: 'string',
            format: isOneFormat ? NAMED_FORMATS.get(format) : undefined,
            pattern: datePattern(written, first === undefined ? [] : [first, ...others]),
          },
        ];
  return anyOf(isNumber ? [{ kind: 'scalar', type: 'integer' }, ...text] : text);
}

export function leafSchema(shape: Leaf, jsonFlags: number): Schema {
  const writesNumbers = (jsonFlags & JsonFlag.NUMERIC_CHECK) !== 0;
  if (shape.kind === 'values') {
    const values = shape.values.map(({ value }): JsonValue => {
      const number = writesNumbers && typeof value === 'string' ? (numericValue(value) ?? value) : value;
      return typeof number === 'bigint' ? Number(number) : number;
    });
    return values.length > 0 ? { kind: 'enum', values: [...new Set(values)] } : NEVER;
  }
  const schema: Schema =
    shape.kind === 'date'
      ? dateSchema(shape)
      : { kind: 'scalar', type: JSON_TYPES[shape.type], ...TEXT_FORMATS.get(shape.format ?? '') };
  const isText = schema.kind === 'scalar' && schema.type === 'string';
  return isText && writesNumbers ? anyOf([schema, { kind: 'scalar', type: 'number' }]) : schema;
}
