import type { Completion, Description, Insertion } from '../completion/item';
import type { JsonCursor } from './json-cursor';

/** A key with the start of its value, or a value. */
export interface Offer extends Description {
  readonly value: Insertion;
}

export const UNFILLED: Insertion = { newText: '', caret: 0 };

export function jsonOf(value: string | bigint | number | boolean | null): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export function valueOffer(value: Parameters<typeof jsonOf>[0], detail?: string): Offer {
  return { label: String(value), kind: 'value', detail, value: { newText: jsonOf(value) } };
}

function insertionOf({ label, value }: Offer, { role, next }: JsonCursor): Insertion {
  if (role === 'key' && next === ':') return { newText: jsonOf(label) };
  const key = role === 'key' ? `${jsonOf(label)}: ` : '';
  const comma = ['', ',', ']', '}'].includes(next) ? '' : ',';
  return {
    newText: key + value.newText + comma,
    caret: value.caret === undefined ? undefined : key.length + value.caret,
  };
}

/** Leaves out what is offered twice, and the keys that the object has already. */
export function toCompletions(text: string, cursor: JsonCursor, offers: readonly Offer[]): Completion[] {
  const { start, end } = cursor.word;
  const seen = new Set(cursor.role === 'key' ? cursor.containers.at(-1)?.members.keys() : []);
  return offers.flatMap((offer): Completion[] => {
    const { label, kind, detail, documentation } = offer;
    if (seen.has(label)) return [];
    seen.add(label);
    const filterText = start < end && text[start] === '"' ? jsonOf(label) : label;
    return [{ label, kind, detail, documentation, filterText, start, end, ...insertionOf(offer, cursor) }];
  });
}
