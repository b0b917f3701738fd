import { declarationOf, type MemberMapping } from '../metadata/declaration';
import { asText } from '../metadata/declared-values';
import { mappingsOf } from '../metadata/mappings';
import { isPhpPath } from '../project/paths';
import type { Project } from '../project/project';
import type { Span } from '../text/span';

export interface OutlineEntry {
  readonly name: string;
  readonly kind: 'class' | 'property' | 'virtual';
  readonly detail?: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineEntry[];
}

function memberEntry(member: MemberMapping): OutlineEntry {
  return {
    name: member.name,
    kind: member.kind === 'property' ? 'property' : 'virtual',
    detail: asText(declarationOf(member, 'type')?.value),
    span: member.whole,
    nameSpan: member.nameLocation,
    children: [],
  };
}

/** Editors refuse an entry without a name. */
function isNamed({ name }: OutlineEntry): boolean {
  return name.trim() !== '';
}

/** The classes and members of a mapping file. A PHP file's outline is the PHP extension's. */
export function outline(project: Project, path: string): OutlineEntry[] {
  if (isPhpPath(path)) return [];
  return mappingsOf(project, path)
    .map(({ className, whole, nameLocation, members }): OutlineEntry => ({
      name: className,
      kind: 'class',
      span: whole,
      nameSpan: nameLocation,
      children: members.map(memberEntry).filter(isNamed),
    }))
    .filter(isNamed);
}
