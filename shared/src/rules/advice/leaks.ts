import type { MappedClass } from '../subjects/mapped-classes';

const MOST_NAMES = 4;

/** `$a, $b and 3 more` */
export function listFields(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map((name) => `$${name}`);
  const last = names.length > MOST_NAMES ? `${names.length - MOST_NAMES} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : (last ?? '');
}

/** A sentence to append to a message, or nothing when no field gets out. */
export function leakOf(names: readonly string[]): string {
  if (names.length === 0) return '';
  return ` This leaks the ${names.length > 1 ? 'fields' : 'field'} ${listFields(names)}.`;
}

/** What gets out when JMS ignores an option, named in any spelling, on a class or on one of its members. */
export function leakWhenIgnored(
  option: string | undefined,
  owner: MappedClass | undefined,
  member: string | undefined,
): string {
  const { metadata, mapping } = owner ?? {};
  const own =
    metadata?.properties.filter(
      ({ className, source }) => className === mapping?.className && source.kind === 'property',
    ) ?? [];
  if (/^exclusion.?policy$/i.test(option ?? '')) {
    const isExposed = (entry: (typeof own)[number]['mapping']): boolean =>
      mapping?.source === 'php'
        ? (entry?.declarations.some((each) => each.option === 'expose') ?? false)
        : entry !== undefined;
    return leakOf(own.filter((property) => !isExposed(property.mapping)).map(({ name }) => name));
  }
  if (!/^(?:exclude(?:.if)?|expose.if)$/i.test(option ?? '')) return '';
  return leakOf(own.filter(({ name }) => member === undefined || name === member).map(({ name }) => name));
}
