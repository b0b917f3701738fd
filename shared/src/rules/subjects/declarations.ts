import { optionById } from '../../metadata/catalogue';
import type { OptionId } from '../../metadata/catalogue/option';
import type { Declaration } from '../../metadata/declaration';
import { flatMapped } from '../../text/lists';
import type { Location } from '../../text/span';
import { isNull } from '../../text/value-node';
import type { CheckedFile } from '../rule';
import { type MappedClass, mappedClasses } from './mapped-classes';
import { type MappedMember, mappedMembers } from './mapped-members';
import { perCheck } from './per-check';

export interface PlacedDeclaration {
  readonly declaration: Declaration;
  readonly owner: MappedClass;
  /** Absent on an option of the class. */
  readonly holder?: MappedMember;
}

const allDeclarations = perCheck((file): PlacedDeclaration[] => {
  const onClasses = flatMapped(mappedClasses(file), (owner) =>
    owner.mapping.declarations.map((declaration) => ({ declaration, owner, holder: undefined })),
  );
  const onMembers = flatMapped(mappedMembers(file), (holder) =>
    holder.member.declarations.map((declaration) => ({ declaration, owner: holder.owner, holder })),
  );
  return [...onClasses, ...onMembers].filter(
    ({ declaration }) => !isNull(declaration.value) && declaration.whole.path === file.path,
  );
});

/** Where a file sets some options, on classes and on members. */
export function declarationsOf(file: CheckedFile, ...options: readonly OptionId[]): PlacedDeclaration[] {
  return allDeclarations(file).filter(({ declaration }) => options.includes(declaration.option));
}

/** An option's name in the spelling of a declaration, by default its own. */
export function nameOf({ option, spelling }: Pick<Declaration, 'option' | 'spelling'>): string {
  const { php, yaml, xml } = optionById(option);
  const name =
    spelling === 'yaml' ? yaml?.at(-1) : spelling === 'xml' ? xml?.at(-1)?.replace('@', '') : php?.[0];
  return name ?? option;
}

/** An option's name, or all of the annotation where the name is only that of an argument. */
export function placeOfOption({ name, whole, annotation }: Declaration): Location {
  const isArgument = annotation !== undefined && name.start > whole.start + '@'.length;
  return isArgument ? whole : name;
}
