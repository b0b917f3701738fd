import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import { asBoolean } from '../../metadata/declared-values';
import { mappingsIn } from '../../metadata/mappings';
import { found } from '../../php/class-info';
import { withoutLeadingBackslash } from '../../php/names';
import { leakOf } from '../advice/leaks';
import type { CheckedFile } from '../rule';
import { hidesByDefault } from '../subjects/policy';

/** A sentence about the fields that the entry would hide, and that get out because JMS does not read it. */
export function leakWithout({ project, path }: CheckedFile, entryName: string): string {
  const info = found(project.classes.find(entryName));
  const mapping = mappingsIn(project, path).classes.find(
    ({ className }) => withoutLeadingBackslash(className) === info?.name,
  );
  if (!info || !mapping) return '';
  const hidesUnlisted = hidesByDefault(mapping);
  const isHidden = (name: string): boolean => {
    const member = mapping.members.find((candidate) => candidate.name === name);
    return (
      asBoolean(declarationOf(mapping, 'exclude')?.value) ||
      (member ? asBoolean(declarationOf(member, 'exclude')?.value) : hidesUnlisted) ||
      false
    );
  };
  const written = classMetadata(project, info).properties.filter(
    ({ className, source }) => className === info.name && source.kind === 'property',
  );
  return leakOf(written.map(({ name }) => name).filter(isHidden));
}
