import { declarationOf } from '../../metadata/declaration';
import { groupsOf } from '../../metadata/groups';
import type { PropertyMetadata } from '../../metadata/model';
import { versionCompare } from '../../runtime/version-compare';
import type { Location } from '../../text/span';
import { placeOfValue } from '../fixes/replace';

/** False where groups, versions or conditions are there to keep two properties apart, or a key is not known. */
export function appearTogether(a: PropertyMetadata, b: PropertyMetadata): boolean {
  if (a.keyIsAssumed || b.keyIsAssumed) return false;
  if (a.excludeIf || b.excludeIf || a.unknown || b.unknown || endsBefore(a, b) || endsBefore(b, a))
    return false;
  return groupsOf(a).some((group) => groupsOf(b).includes(group));
}

function endsBefore({ until }: PropertyMetadata, { since }: PropertyMetadata): boolean {
  return until !== undefined && since !== undefined && versionCompare(until, since) < 0;
}

/** How messages name a property of a class's metadata. */
export function propertyLabel({ source, name, getter }: PropertyMetadata): string {
  if (source.kind === 'static') return 'the discriminator';
  return source.kind === 'property' ? `$${name}` : source.kind === 'virtual' ? `${getter}()` : `"${name}"`;
}

/** Where a property gets its key: its serialized name, or else the property itself. */
export function placeOfKeyName({ mapping, location }: PropertyMetadata): Location {
  const declaration = declarationOf(mapping, 'serializedName');
  return declaration ? placeOfValue(declaration.whole.path, declaration.value) : location;
}
