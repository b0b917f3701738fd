import {
  type ArrayEntry,
  type ArrayValue,
  type Branches,
  isNullValue,
  NOTHING,
  type Option,
  optionsOf,
  type Single,
  UNKNOWN,
  type Value,
} from './value';

const MAX_OPTIONS = 16;
const MAX_BRANCHES = 12;

export function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (a?.kind === 'scalar' && b?.kind === 'scalar') return a.value === b.value;
  if (a?.kind === 'plain' && b?.kind === 'plain') return a.type === b.type;
  if (a?.kind === 'text' && b?.kind === 'text') return a.string === b.string;
  if (a?.kind === 'object' && b?.kind === 'object')
    return (
      a.className === b.className &&
      a.id === b.id &&
      a.case === b.case &&
      a.exact === b.exact &&
      isSame(a.of, b.of)
    );
  return a?.kind === 'array' && b?.kind === 'array' && isSameArray(a, b);
}

function isSameArray(a: ArrayValue, b: ArrayValue): boolean {
  const isSameEntry = ({ key, value, optional }: ArrayEntry, other: ArrayEntry | undefined): boolean =>
    key === other?.key && optional === other?.optional && isSame(value, other?.value);
  return (
    a.entries.length === b.entries.length &&
    a.keys === b.keys &&
    isSame(a.rest, b.rest) &&
    a.entries.every((entry, index) => isSameEntry(entry, b.entries[index]))
  );
}

/** One array that stands for both: what only one of them has is optional. */
function blended(a: ArrayValue, b: ArrayValue): ArrayValue {
  const twinIn = ({ entries }: ArrayValue, { key, value }: ArrayEntry): ArrayEntry | undefined =>
    entries.find((other) => other.key === key && (key !== undefined || isSame(other.value, value)));
  const entries = [
    ...a.entries.map((entry) => {
      const twin = twinIn(b, entry);
      const optional = !twin || entry.optional === true || twin.optional;
      return { key: entry.key, value: anyOf([entry.value, twin?.value ?? NOTHING]), optional };
    }),
    ...b.entries.filter((entry) => !twinIn(a, entry)).map((entry) => ({ ...entry, optional: true })),
  ];
  const rest = a.rest && b.rest ? anyOf([a.rest, b.rest]) : (a.rest ?? b.rest);
  return {
    kind: 'array',
    entries,
    rest,
    keys: a.rest && b.rest && a.keys !== b.keys ? undefined : (a.keys ?? b.keys),
  };
}

/** Joins the options of one value where `mayJoin` allows it. The result keeps only the branches that both have. */
function withoutTwins(all: readonly Option[], mayJoin: (a: Branches, b: Branches) => boolean): Option[] {
  const options: Option[] = [];
  for (const option of all) {
    const index = options.findIndex(
      ({ value, when }) => isSame(value, option.value) && mayJoin(when, option.when),
    );
    const when = options[index]?.when.filter((branch) => option.when.includes(branch));
    if (when) options[index] = { value: option.value, when };
    else options.push(option);
  }
  return options;
}

/** Whether joining loses nothing: one is a case of the other, or they are the two sides of one fork. */
function areNeighbours(a: Branches, b: Branches): boolean {
  const [onlyA, onlyB] = [
    a.filter((branch) => !b.includes(branch)),
    b.filter((branch) => !a.includes(branch)),
  ];
  return (
    onlyA.length === 0 ||
    onlyB.length === 0 ||
    (onlyA.length + onlyB.length === 2 && onlyA[0] === -(onlyB[0] ?? 0))
  );
}

export function fromOptions(all: readonly Option[]): Value {
  if (all.length === 1 && all[0]) return all[0].value;
  let options = withoutTwins(all, () => true);
  const exact =
    options.length > 1 && options.length < all.length ? withoutTwins(all, areNeighbours) : options;
  if (exact.length <= MAX_OPTIONS / 2) options = exact;
  if (options.length > MAX_OPTIONS) {
    const [first, ...arrays] = options.flatMap(({ value }) => (value.kind === 'array' ? [value] : []));
    options = options.filter(({ value }) => value.kind !== 'array');
    if (first) options.push({ value: arrays.reduce(blended, first), when: [] });
  }
  if (options.length > MAX_OPTIONS) return UNKNOWN;
  return options.length === 1 && options[0] ? options[0].value : { kind: 'either', options };
}

export function anyOf(values: readonly Value[]): Value {
  return fromOptions(values.flatMap(optionsOf));
}

function under(branches: Branches, value: Value): Option[] {
  return optionsOf(value).map((option) => ({
    value: option.value,
    when: [...option.when, ...branches].slice(-MAX_BRANCHES),
  }));
}

/** The value after a fork, which remembers the side that each option comes from. */
export function joined(fork: number, first: Value, second: Value): Value {
  return first === second ? first : fromOptions([...under([fork], first), ...under([-fork], second)]);
}

export function mapValue(value: Value, change: (single: Single) => Value): Value {
  if (value.kind !== 'either') return change(value);
  const results: [Single, Value][] = [];
  const changed = (single: Single): Value => {
    const result = results.find(([other]) => isSame(other, single))?.[1] ?? change(single);
    results.push([single, result]);
    return result;
  };
  return fromOptions(value.options.flatMap((option) => under(option.when, changed(option.value))));
}

export function filterValue(value: Value, keeps: (single: Single) => boolean): Value {
  return mapValue(value, (single) => (keeps(single) ? single : NOTHING));
}

export function withoutNull(value: Value): Value {
  return filterValue(value, (single) => !isNullValue(single));
}

/** The options that can come about together with these branches. */
export function given(branches: Branches, value: Value): Option[] {
  return optionsOf(value)
    .filter(({ when }) => !when.some((branch) => branches.includes(-branch)))
    .map((option) => ({ value: option.value, when: [...branches, ...option.when] }));
}
