import type { PropertyMetadata } from '../../metadata/model';
import { found } from '../../php/class-info';
import type { MappedMember } from '../subjects/mapped-members';

/** The serialized property that a method is the getter of, going by its name. */
export function propertyBehindGetter({ owner, member }: MappedMember): PropertyMetadata | undefined {
  const name = member.name.replace(/^(?:get|is|has)/, '').toLowerCase();
  return owner.metadata?.properties.find(
    (property) => property.getter === member.name || property.name.toLowerCase() === name,
  );
}

/** Whether a method returns just what JMS writes for a property. */
export function givesValueOf({ owner, member }: MappedMember, property: PropertyMetadata): boolean {
  if (property.getter !== undefined) return property.getter === member.name;
  const method = owner.class && found(owner.class.findMethod(member.name));
  const body = method?.summary.body;
  const code = body && method.source.file.text.slice(body.start, body.end);
  return code?.replace(/[\s{}]/g, '') === `return$this->${property.name};`;
}
