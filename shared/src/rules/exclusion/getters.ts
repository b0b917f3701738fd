import type { PropertyMetadata } from '../../metadata/model';
import type { MappedMember } from '../subjects/mapped-members';

/** The serialized property that a method is the getter of, going by its name. */
export function propertyBehindGetter({ owner, member }: MappedMember): PropertyMetadata | undefined {
  const name = member.name.replace(/^(?:get|is|has)/, '').toLowerCase();
  return owner.metadata?.properties.find(
    (property) => property.getter === member.name || property.name.toLowerCase() === name,
  );
}
