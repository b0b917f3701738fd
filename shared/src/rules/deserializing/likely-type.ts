import type { ClassMapping } from '../../metadata/declaration';
import { docblockType } from '../../metadata/inference/docblock-types';
import type { PropertyMetadata } from '../../metadata/model';
import { ClassContext } from '../../metadata/resolution/class-context';
import { soleTypeName } from '../../php/type-hints';
import type { Project } from '../../project/project';
import { printType } from '../../type-expression/printer';
import { lookUpType } from '../../types/lookup';

/** The type that a property's docblock, or else its PHP declaration, suggests. */
export function likelyType(
  project: Project,
  mapping: ClassMapping,
  property: PropertyMetadata,
): string | undefined {
  if (property.source.kind !== 'property') return undefined;
  const member = property.source.property;
  const documented = docblockType(new ClassContext(project, member.owner, mapping), { ...property }, member);
  const isUsable = (name: string): boolean =>
    ['built-in', 'handler', 'class'].includes(lookUpType(project, name).kind);
  if (documented && isUsable(documented.name)) return printType(documented);
  const declared = soleTypeName(member.summary.type);
  return declared !== undefined && isUsable(declared) ? declared : undefined;
}
