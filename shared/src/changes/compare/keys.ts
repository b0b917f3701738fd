/** The keys of an object as a client sees them, with those of inlined objects among its own. */
import { found } from '../../php/class-info';
import { classShape } from '../../shape/class-shape';
import type { Conditions, Field, Shape } from '../../shape/model';
import type { Wire } from '../../shape/wire';
import type { Gate } from '../model';

export interface Key {
  /** What a client knows it by. Alternatives, as for different versions, share it. */
  readonly id: string;
  readonly field: Field;
  /** The fields that inline it, the outermost first. */
  readonly inlinedBy: readonly Field[];
  /** The namespace of its element, unless it has its own. */
  readonly classNamespace: string | undefined;
}

/** Copied, because a field's conditions may be its whole metadata. */
export function plainConditions({ groups, since, until, maxDepth }: Conditions): Conditions {
  return { groups, since, until, maxDepth };
}

/** The field, after those that inline it. */
export function chainOf({ field, inlinedBy }: Key): Field[] {
  return [...inlinedBy, field];
}

export function gateOf(key: Key): Gate {
  return chainOf(key).flatMap(({ conditions }) => (conditions ? plainConditions(conditions) : []));
}

function idOf({ format }: Wire, { key, section, inline, xml }: Field): string {
  if (section !== undefined) return `${section}/${key}`;
  if (inline) return '*';
  if (format === 'json') return `.${key}`;
  if (xml.attribute) return `@${key}`;
  if (xml.value) return '#text';
  if (xml.attributeMap) return '@*';
  return `<${xml.collection && xml.collectionInline ? (xml.entryName ?? 'entry') : key}`;
}

function flattened(
  wire: Wire,
  shape: Shape,
  inlinedBy: readonly Field[],
  open: readonly string[],
): Key[] | undefined {
  const isClass = shape.kind === 'class' || shape.kind === 'object';
  const info =
    isClass && !open.includes(shape.className) && found(wire.project.classes.find(shape.className));
  const owner = info ? classShape(wire, info) : undefined;
  const fields = shape.kind === 'record' ? shape.fields : owner?.fields;
  const classNamespace = owner?.xmlNamespaces.get('');
  const inside = owner ? [...open, owner.className] : open;
  const tag = shape.kind === 'object' && shape.tag ? [shape.tag] : [];
  return (
    fields &&
    [...fields, ...tag].flatMap(
      (field) =>
        (field.inline && flattened(wire, field.value, [...inlinedBy, field], inside)) || [
          { id: idOf(wire, field), field, inlinedBy, classNamespace },
        ],
    )
  );
}

/** In output order. A shape that is not an object has none. */
export function keysOf(wire: Wire, shape: Shape): Key[] {
  return flattened(wire, shape, [], []) ?? [];
}

export function keysById(keys: readonly Key[]): Map<string, Key[]> {
  const byId = new Map<string, Key[]>();
  for (const key of keys) byId.set(key.id, [...(byId.get(key.id) ?? []), key]);
  return byId;
}
