import { optionsOf } from '../../shape/shapes';
import type { Wire } from '../../shape/wire';
import { around, type Insertion } from '../completion/item';
import type { Container, JsonCursor } from './json-cursor';
import { UNFILLED, valueOffer, type Offer } from './json-offers';
import { describeField, distinct, fieldsAt, itemsAt, literalsAt, type Slot } from './payload-slot';

function slotsBelow(wire: Wire, slot: Slot, { isList, key, members }: Container): Slot[] {
  const fields = isList ? [] : fieldsAt(wire, slot, (name) => members.get(name));
  return [...fields.filter(({ field }) => field.key === key), ...itemsAt(slot)];
}

/** The quotes or brackets that a value starts with, where they are certain and nothing better is offered. */
function opening(wire: Wire, slot: Slot): Insertion {
  const [only, ...others] = optionsOf(slot.shape);
  if (!only || others.length > 0 || literalsAt(wire, slot).length > 0) return UNFILLED;
  if (only.kind === 'scalar') return only.type === 'string' ? around('"', '"') : UNFILLED;
  if (only.kind === 'list' || only.kind === 'array') return around('[', ']');
  return ['map', 'class', 'object'].includes(only.kind) ? around('{', '}') : UNFILLED;
}

function valuesAt(wire: Wire, slot: Slot): Offer[] {
  const value = opening(wire, slot);
  return [
    ...literalsAt(wire, slot).map((literal) => valueOffer(literal.value, literal.detail)),
    ...(/^[[{]/.test(value.newText) ? [{ label: value.newText, kind: 'value' as const, value }] : []),
    ...(slot.nullable ? [valueOffer(null)] : []),
  ];
}

export function payloadOffers(wire: Wire, root: Slot, { containers, role }: JsonCursor): Offer[] {
  const outer = role === 'key' ? containers.slice(0, -1) : containers;
  const slots = outer.reduce(
    (above, container) => distinct(above.flatMap((slot) => slotsBelow(wire, slot, container))),
    [root],
  );
  if (role === 'value') return slots.flatMap((slot) => valuesAt(wire, slot));
  return slots
    .flatMap((slot) => fieldsAt(wire, slot, (name) => containers.at(-1)?.members.get(name)))
    .map((slot) => ({ ...describeField(slot), value: opening(wire, slot) }));
}
