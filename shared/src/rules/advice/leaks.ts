import { type ClassMapping, declarationOf } from '../../metadata/declaration';
import type { PropertyMetadata } from '../../metadata/model';
import type { MappedClass } from '../subjects/mapped-classes';

const MOST_NAMES = 4;
const POLICY = /^exclusion.?policy$/i;
const EXCLUSION = /^(?:exclude(?:.if)?|expose.if)$/i;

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
  if (!owner?.metadata || option === undefined) return '';
  const { metadata, mapping } = owner;
  const own = metadata.properties.filter(
    ({ className, source }) => className === mapping.className && source.kind === 'property',
  );
  if (POLICY.test(option))
    return leakOf(own.filter((property) => !isExposed(mapping, property)).map(({ name }) => name));
  if (!EXCLUSION.test(option)) return '';
  return leakOf(own.map(({ name }) => name).filter((name) => member === undefined || name === member));
}

/** Whether the policy ALL would keep a property. In a mapping file, having an entry is enough. */
function isExposed({ source }: ClassMapping, { mapping: entry }: PropertyMetadata): boolean {
  return (source === 'php' ? declarationOf(entry, 'expose') : entry) !== undefined;
}
