import { isDeepStrictEqual } from 'node:util';
import { isJmsType, type JmsType } from '../../type-expression/jms-type';
import type { Body } from './model';

export const UNKNOWN_BODY: Body = { kind: 'unknown' };

export function distinctValues<Item>(items: readonly Item[]): Item[] {
  return items.filter((item, index) => items.findIndex((other) => isDeepStrictEqual(item, other)) === index);
}

/** Any of the bodies. Lists become one list, and records with the same keys one record. */
export function unionOf(bodies: readonly Body[]): Body | undefined {
  const options: Body[] = [];
  for (const body of distinctValues(
    bodies.flatMap((each) => (each.kind === 'union' ? each.options : [each])),
  )) {
    const index = options.findIndex((other) => blend(other, body));
    const blended = options[index] && blend(options[index], body);
    if (blended) options[index] = blended;
    else options.push(body);
  }
  return options.length > 1 ? { kind: 'union', options } : options[0];
}

function blend(a: Body, b: Body): Body | undefined {
  if (a.kind === 'plain' && b.kind === 'plain')
    return { kind: 'plain', type: a.type === b.type ? a.type : undefined };
  if (a.kind === 'list' && b.kind === 'list' && a.isMap === b.isMap && a.isPaged === b.isPaged)
    return { ...a, item: unionOf([a.item, b.item]) ?? a.item };
  if (a.kind !== 'record' || b.kind !== 'record') return undefined;
  const [fewer, more] = a.fields.length <= b.fields.length ? [a.fields, b.fields] : [b.fields, a.fields];
  if (!fewer.every(({ key }) => more.some((field) => field.key === key))) return undefined;
  const fields = more.map((field) => {
    const twin = fewer.find(({ key }) => key === field.key);
    return {
      key: field.key,
      value: unionOf([field.value, twin?.value ?? field.value]) ?? field.value,
      optional: field.optional || (twin?.optional ?? true),
    };
  });
  return { kind: 'record', fields };
}

export function leavesOfBody(body: Body | undefined): Body[] {
  if (body?.kind === 'list') return leavesOfBody(body.item);
  if (body?.kind === 'record') return body.fields.flatMap(({ value }) => leavesOfBody(value));
  return body?.kind === 'union' ? body.options.flatMap(leavesOfBody) : body ? [body] : [];
}

/** Dates are values on the wire, not objects with properties. */
export function classesOf(body: Body | undefined): string[] {
  const names = leavesOfBody(body).flatMap((leaf) => (leaf.kind === 'class' ? [leaf.className] : []));
  return [...new Set(names)].filter((name) => !/^Date(Time(Immutable)?|Interval)$/.test(name));
}

export function isPaged(body: Body | undefined): boolean {
  if (body?.kind === 'list') return body.isPaged === true || isPaged(body.item);
  return body?.kind === 'record'
    ? body.fields.some(({ value }) => isPaged(value))
    : body?.kind === 'union' && body.options.some(isPaged);
}

export function hasUnknown(body: Body | undefined): boolean {
  return leavesOfBody(body).some(({ kind }) => kind === 'unknown');
}

/** The body as a type expression, if one can express it. */
export function typeOf(body: Body | undefined): string | undefined {
  if (body?.kind === 'class') return body.className;
  if (body?.kind === 'plain') return body.type;
  const item = body?.kind === 'list' && !body.isPaged ? typeOf(body.item) : undefined;
  return item && (body?.kind === 'list' && body.isMap ? `array<string, ${item}>` : `array<${item}>`);
}

export function bodyOfType({ name, params }: JmsType): Body {
  const item = params.at(-1);
  if (/^(array|list|iterable|ArrayCollection)$/.test(name))
    return {
      kind: 'list',
      item: isJmsType(item) ? bodyOfType(item) : UNKNOWN_BODY,
      isMap: params.length > 1 || undefined,
    };
  if (/^(int|integer|string|bool|boolean|float|double)$/.test(name))
    return {
      kind: 'plain',
      type:
        name === 'string'
          ? name
          : name.startsWith('int')
            ? 'int'
            : name.startsWith('bool')
              ? 'bool'
              : 'float',
    };
  return { kind: 'class', className: name.replace(/^\\/, '') };
}

/** Fills the unknown parts of what the code shows with what is documented in their place. */
export function completed(body: Body, documented: Body): Body {
  if (!hasUnknown(body)) return body;
  if (body.kind === 'union')
    return unionOf(body.options.map((option) => completed(option, documented))) ?? body;
  if (body.kind === 'list')
    return { ...body, item: completed(body.item, documented.kind === 'list' ? documented.item : documented) };
  if (body.kind !== 'record')
    return documented.kind === 'class' ? { kind: 'class', className: documented.className } : documented;
  const open = body.fields.filter(({ value }) => hasUnknown(value));
  // Many document only the objects inside the wrapper.
  const isForTheOpenOne = documented.kind !== 'record' && open.length === 1 && classesOf(body).length === 0;
  const fields = body.fields.map((field) => {
    const twin =
      documented.kind === 'record'
        ? documented.fields.find(({ key }) => key === field.key)?.value
        : isForTheOpenOne
          ? documented
          : undefined;
    return twin ? { ...field, value: completed(field.value, twin) } : field;
  });
  return { kind: 'record', fields };
}
