import { declarationOf } from '../../metadata/declaration';
import { asBoolean } from '../../metadata/declared-values';
import type { ClassInfo, Lookup } from '../../php/class-info';
import { NONE } from '../../text/lists';
import { entriesOf, type StringNode } from '../../text/value-node';
import type { CheckedFile } from '../rule';
import { declarationsOf, type PlacedDeclaration } from '../subjects/declarations';

export interface ListedClass extends PlacedDeclaration {
  readonly value: StringNode;
  readonly lookup: Lookup<ClassInfo>;
}

/** The class names in a file's discriminator maps, of classes and of unions. */
export function listedClasses(file: CheckedFile): readonly ListedClass[] {
  const maps = declarationsOf(file, 'discriminatorMap', 'unionMap');
  if (maps.length === 0) return NONE;
  return maps
    .filter(({ owner, holder }) =>
      holder ? holder.writable : !asBoolean(declarationOf(owner.mapping, 'discriminatorDisabled')?.value),
    )
    .flatMap((placed) =>
      entriesOf(placed.declaration.value).flatMap(({ value }) =>
        value.kind === 'string'
          ? [{ ...placed, value, lookup: file.project.classes.find(value.string.text) }]
          : [],
      ),
    );
}
