/** PHP's native enums, while enum support is on. */
import { valueOf } from '../metadata/php-values';
import { invalidMetadata } from '../metadata/exceptions';
import type { ClassInfo } from '../php/class-info';
import { toBool, toFloat, toInt } from '../runtime/coercion';
import { locate } from '../text/span';
import type { JmsType } from '../type-expression/jms-type';
import { descriptionOf } from './description';
import { goesByValue, scalarKind } from './holdings';
import type { ScalarKind, Shape, WireValue } from './model';
import { scalar } from './shapes';
import type { Wire } from './wire';

const CASTS: Record<ScalarKind, (value: string | bigint) => WireValue['value']> = {
  string: String,
  int: toInt,
  float: toFloat,
  bool: toBool,
};

export function notBacked(className: string): ReturnType<typeof invalidMetadata> {
  return invalidMetadata(
    `The type "${className}" is not a backed enum, thus you cannot use "value" as serialization mode for its value.`,
  );
}

export function enumShape({ project, direction }: Wire, type: JmsType, info: ClassInfo): Shape {
  const { name: className, summary } = info;
  const cases = summary.constants.filter(({ isCase }) => isCase);
  const place = (each: (typeof cases)[number]): WireValue['location'] =>
    locate(summary.file.path, each.nameSpan);
  const description = descriptionOf(summary);
  if (!goesByValue(type, summary.backingType !== undefined)) {
    const values = cases.map((each) => ({ value: each.name, location: place(each) }));
    return { kind: 'values', className, description, variant: summary.backingType && 'name', values };
  }
  if (!summary.backingType) return { kind: 'throws', thrown: notBacked(className) };
  const [, , cast] = type.params;
  const kind =
    (direction === 'serialize' && typeof cast === 'string' && scalarKind(cast)) || summary.backingType;
  const values: WireValue[] = [];
  for (const each of cases) {
    const node = each.value && valueOf(project, each.value, summary, info);
    const value = node?.kind === 'string' ? node.string.text : node?.kind === 'scalar' && node.value;
    if (typeof value !== 'string' && typeof value !== 'bigint') return scalar(kind);
    values.push({ value: CASTS[kind](value), location: place(each) });
  }
  return {
    kind: 'values',
    className,
    description,
    variant: kind === summary.backingType ? undefined : kind,
    values,
  };
}
