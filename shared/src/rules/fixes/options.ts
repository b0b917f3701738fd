import type { OptionId } from '../../metadata/catalogue/option';
import type { ClassMapping, Declaration, MemberMapping } from '../../metadata/declaration';
import { addOption, removeOption } from '../../metadata/writers/option-edits';
import type { PlainValue } from '../../metadata/writers/plain-mapping';
import type { Project } from '../../project/project';
import type { FileChange } from '../../text/edit';
import type { Fix } from '../diagnostic';
import { nameOf } from '../subjects/declarations';

function fixOf(title: string, changes: readonly FileChange[]): Fix[] {
  return changes.length > 0 ? [{ title, changes, safe: false }] : [];
}

/** In PHP this removes the whole attribute or annotation, so it is not offered where that sets more. */
export function removalOf(
  project: Project,
  declaration: Declaration,
  siblings: readonly Declaration[],
): Fix[] {
  const setsMore = siblings.some(
    (other) => other !== declaration && other.whole.start === declaration.whole.start && other.annotation,
  );
  return setsMore ? [] : fixOf(`Remove ${nameOf(declaration)}`, removeOption(project, declaration));
}

export function additionOf(
  project: Project,
  title: string,
  place: { mapping: ClassMapping; member: MemberMapping },
  option: OptionId,
  value: PlainValue,
): Fix[] {
  return fixOf(title, addOption(project, place.mapping, place.member, option, value));
}
