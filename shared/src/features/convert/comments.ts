import type { ClassMapping } from '../../metadata/declaration';
import type { PlainMapping } from '../../metadata/writers/plain-mapping';
import type { Project } from '../../project/project';
import type { Span } from '../../text/span';
import { entriesOf, type ValueNode } from '../../text/value-node';

function scalarsOf(node: ValueNode | undefined): Span[] {
  if (node?.kind !== 'array') return node ? [node] : [];
  return entriesOf(node).flatMap(({ key, value }) => [...scalarsOf(key), ...scalarsOf(value)]);
}

function commentsIn(
  project: Project,
  { source, whole: { path } }: ClassMapping,
): { start: number; text: string }[] {
  const text = project.files.text(path) ?? '';
  if (source === 'xml') {
    return [...text.matchAll(/<!\[CDATA\[[^]*?\]\]>|<!--([^]*?)-->/g)].flatMap(({ index, 1: inside }) =>
      inside === undefined ? [] : [{ start: index, text: inside }],
    );
  }
  const scalars = scalarsOf(project.files.yaml(path)?.root);
  return [...text.matchAll(/(?<=^|\s)#(?=(.*))/g)].reduce<{ start: number; text: string }[]>(
    (found, { index, 1: rest = '' }) => {
      const previous = found.at(-1);
      const isInComment = previous !== undefined && index <= previous.start + previous.text.length;
      const isInScalar = scalars.some(({ start, end }) => start <= index && index < end);
      return isInComment || isInScalar ? found : [...found, { start: index, text: rest }];
    },
    [],
  );
}

/** Gives each comment of a mapping file to the member that it stands in or before, or else to the class. */
export function carryComments(project: Project, mapping: ClassMapping, plain: PlainMapping): void {
  if (mapping.source === 'php') return;
  const source = project.files.text(mapping.whole.path) ?? '';
  const inOrder = mapping.members.toSorted((a, b) => a.whole.start - b.whole.start);
  for (const { start, text } of commentsIn(project, mapping)) {
    const isBesideOrBefore = ({ end }: Span): boolean =>
      start < end || !source.slice(end, start).includes('\n');
    const member =
      start > mapping.whole.start ? inOrder.find(({ whole }) => isBesideOrBefore(whole)) : undefined;
    const holder =
      plain.members.find(({ kind, name }) => kind === member?.kind && name === member.name) ?? plain;
    holder.comments.push(...text.trim().split(/\s*\n\s*/));
  }
}
