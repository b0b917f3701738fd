import { optionById } from '../../metadata/catalogue';
import type { OptionId } from '../../metadata/catalogue/option';
import type { Declaration } from '../../metadata/declaration';
import { NONE } from '../../text/lists';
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

/** Every option that a file sets, on classes and then on members. */
export const allDeclarations = perCheck((file): PlacedDeclaration[] => {
  const placed: PlacedDeclaration[] = [];
  const add = (declarations: readonly Declaration[], owner: MappedClass, holder?: MappedMember): void => {
    for (const declaration of declarations) {
      if (!isNull(declaration.value) && declaration.whole.path === file.path)
        placed.push({ declaration, owner, holder });
    }
  };
  for (const owner of mappedClasses(file)) add(owner.mapping.declarations, owner);
  for (const holder of mappedMembers(file)) add(holder.member.declarations, holder.owner, holder);
  return placed;
});

const optionsSetIn = perCheck((file): readonly OptionId[] => {
  const options: OptionId[] = [];
  for (const { declaration } of allDeclarations(file))
    if (!options.includes(declaration.option)) options.push(declaration.option);
  return options;
});

/** Where a file sets some options. */
export function declarationsOf(
  file: CheckedFile,
  ...options: readonly OptionId[]
): readonly PlacedDeclaration[] {
  const present = optionsSetIn(file);
  for (const option of options) if (present.includes(option)) return among(allDeclarations(file), options);
  return NONE;
}

function among(placed: readonly PlacedDeclaration[], options: readonly OptionId[]): PlacedDeclaration[] {
  return placed.filter(({ declaration }) => options.includes(declaration.option));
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
