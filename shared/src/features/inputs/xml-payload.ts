import { xmlTokens, type OpenTag } from '../../formats/xml-tokens';
import type { Wire } from '../../shape/wire';
import { escapeFor } from '../../text/escape';
import { around, type Completion, type Description, type Insertion } from '../completion/item';
import {
  describeField,
  distinct,
  fieldsAt,
  itemsAt,
  literalsAt,
  type FieldSlot,
  type Slot,
} from './payload-slot';

const DEFAULT_ENTRY = 'entry';

/** A child element that may stand in another. */
interface Child {
  readonly name: string;
  readonly namespace?: string;
  readonly slot: Slot;
  readonly description: Description;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The open elements, and the tag that the offset is in. */
function tagsAround(text: string, offset: number): { open: OpenTag[]; inside?: OpenTag } {
  const open: OpenTag[] = [];
  for (const token of xmlTokens(text)) {
    if (token.start >= offset) break;
    if (token.kind === 'close') open.pop();
    if (token.kind !== 'open') continue;
    if (offset < token.end || (offset === token.end && text[offset - 1] !== '>'))
      return { open, inside: token };
    if (token.hasContent) open.push(token);
  }
  return { open };
}

function fieldsIn(wire: Wire, slots: readonly Slot[], tag: OpenTag | undefined): FieldSlot[] {
  const written = (key: string): string | undefined =>
    tag?.attributes.find(({ name }) => localName(name) === key)?.value.string.text;
  return slots.flatMap((slot) => fieldsAt(wire, slot, written));
}

function entriesOf(list: Slot): Child[] {
  const { entryName: name = DEFAULT_ENTRY, entryNamespace: namespace } = list.field?.xml ?? {};
  return itemsAt(list).map((slot) => ({
    name,
    namespace,
    slot,
    description: { label: name, kind: 'property' },
  }));
}

function childrenOf(wire: Wire, slots: readonly Slot[], tag: OpenTag | undefined): Child[] {
  const fields = fieldsIn(wire, slots, tag).flatMap((slot): Child[] => {
    const { key, xml } = slot.field;
    if (xml.attribute || xml.attributeMap || xml.value) return [];
    return xml.collectionInline
      ? entriesOf(slot)
      : [{ name: key, namespace: xml.namespace, slot, description: describeField(slot) }];
  });
  return [...fields, ...slots.flatMap(entriesOf)];
}

/** With the prefix that the payload gives its namespace, or else with a declaration of its own. */
function tagFor({ name, namespace }: Child, open: readonly OpenTag[]): { name: string; declaration: string } {
  const declared = open
    .flatMap(({ attributes }) => attributes)
    .findLast((each) => /^xmlns(:|$)/.test(each.name) && each.value.string.text === namespace);
  if (namespace === undefined || declared?.name === 'xmlns') return { name, declaration: '' };
  if (declared) return { name: `${localName(declared.name)}:${name}`, declaration: '' };
  return { name, declaration: ` xmlns="${escapeFor(namespace, 'xml-double')}"` };
}

/** Elements after a `<`, attributes inside a tag, and values in quotes or as an element's text. */
export function completeXmlPayload(wire: Wire, root: Slot, text: string, offset: number): Completion[] {
  const { open, inside } = tagsAround(text, offset);
  const below = (slots: readonly Slot[], parent: OpenTag | undefined, { name }: OpenTag): Slot[] =>
    parent
      ? distinct(
          childrenOf(wire, slots, parent)
            .filter((child) => child.name === localName(name))
            .map(({ slot }) => slot),
        )
      : [root];
  const slots = open.reduce((above: Slot[], tag, index) => below(above, open[index - 1], tag), []);
  const start =
    offset - (/[^\s<>"'=]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0].length ?? 0);
  const completions = (offers: readonly (Description & Insertion)[]): Completion[] => [
    ...new Map(offers.map((offer) => [offer.label, { ...offer, start, end: offset }])).values(),
  ];
  const values = (holders: readonly Slot[]): Completion[] =>
    completions(
      holders
        .flatMap((slot) => literalsAt(wire, slot))
        .map(({ value, detail }) => ({
          label: String(value),
          kind: 'value',
          detail,
          newText: escapeFor(String(value), 'xml-double'),
        })),
    );
  const parent = open.at(-1);
  if (!inside)
    return values([...slots, ...fieldsIn(wire, slots, parent).filter(({ field }) => field.xml.value)]);
  if (start === inside.start + 1) {
    const isBare = text[inside.end - 1] !== '>';
    return completions(
      childrenOf(wire, slots, parent).map((child) => {
        const { name, declaration } = tagFor(child, open);
        return {
          ...child.description,
          label: name,
          ...(isBare ? around(`${name}${declaration}>`, `</${name}>`) : { newText: name }),
        };
      }),
    );
  }
  const attributes = fieldsIn(wire, below(slots, parent, inside), inside).filter(
    ({ field }) => field.xml.attribute,
  );
  const edited = inside.attributes.find(({ value }) => value.start < offset && offset < value.end);
  if (edited) return values(attributes.filter(({ field }) => field.key === localName(edited.name)));
  return completions(
    attributes
      .filter(({ field }) => !inside.attributes.some(({ name }) => name === field.key))
      .map((slot) => ({ ...describeField(slot), ...around(`${slot.field.key}="`, '"') })),
  );
}
