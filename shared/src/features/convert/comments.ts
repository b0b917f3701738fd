import { endBeforeComments } from '../../formats/comments';
import type { ClassMapping, MemberMapping } from '../../metadata/declaration';
import { commentsIn } from '../../metadata/writers/trial/lost-comments';
import type { Project } from '../../project/project';
import { lineAt } from '../../text/lines';
import type { Span } from '../../text/span';

/** The lines of the comments that move with a mapping, by the member or class that they are about. */
export type MovingComments = ReadonlyMap<MemberMapping | ClassMapping, readonly string[]>;

const MARKERS = /^(?:<!--([^]*)-->|\/\*+([^]*?)\*+\/|(?:\/\/|#)([^]*))$/;

function linesOf(comment: string): string[] {
  const [, xml, block, line] = MARKERS.exec(comment) ?? [];
  return (xml ?? block?.replace(/^\s*\*/gm, '') ?? line ?? '').trim().split(/\s*[\r\n]\s*/);
}

/**
 * A comment is about the member that it stands in, ends the line of, or stands right before. Below a YAML entry,
 * one that is indented like the entry's options is still about that entry.
 */
function subjectInFile(
  text: string,
  { members, source }: ClassMapping,
  comments: readonly Span[],
): (comment: Span) => MemberMapping | undefined {
  const ends = new Map(comments.map(({ start, end }) => [start, end]));
  const nextToken = (offset: number): number => {
    let at = offset;
    while (ends.has(at) || /\s/.test(text.charAt(at))) at = ends.get(at) ?? at + 1;
    return at;
  };
  const columnOf = (offset: number): number => offset - lineAt(text, offset).start;
  const places = members
    .map((member) => ({
      member,
      start: member.whole.start,
      end: endBeforeComments(text, member.whole, comments),
    }))
    .sort((a, b) => a.start - b.start);
  return ({ start, end }) => {
    const previous = places.findLast((place) => place.start < start);
    if (previous && start < previous.end) return previous.member;
    const next = places.find((place) => place.start === nextToken(end));
    const line = lineAt(text, start);
    const endsLine =
      text.slice(line.start, start).trim() !== '' && !(next && next.start < lineAt(text, end).end);
    if (endsLine) return previous && previous.end > line.start ? previous.member : undefined;
    const isBelowPrevious =
      source === 'yaml' &&
      previous &&
      nextToken(previous.end) > start &&
      previous.member.declarations.some(
        ({ name }) =>
          name.start > lineAt(text, previous.start).end && columnOf(name.start) <= columnOf(start),
      );
    return (isBelowPrevious ? previous : next)?.member;
  };
}

/** In PHP: the member or class among whose attribute's arguments a comment stands. */
export function subjectInPhp(
  mapping: ClassMapping,
  { start }: Span,
): MemberMapping | ClassMapping | undefined {
  return [...mapping.members, mapping].find(({ declarations }) =>
    declarations.some(
      ({ whole, spelling }) =>
        spelling === 'attribute' &&
        whole.path === mapping.whole.path &&
        whole.start < start &&
        start < whole.end,
    ),
  );
}

/** All comments of a mapping file move. In PHP, only those among an attribute's arguments do. */
export function movingComments(project: Project, mapping: ClassMapping): MovingComments {
  const { whole, source } = mapping;
  const text = project.files.text(whole.path) ?? '';
  const comments = commentsIn(whole.path, text);
  const inFile = source === 'php' ? undefined : subjectInFile(text, mapping, comments);
  const moving = new Map<MemberMapping | ClassMapping, string[]>();
  for (const comment of comments) {
    const subject = inFile ? (inFile(comment) ?? mapping) : subjectInPhp(mapping, comment);
    if (subject)
      moving.set(subject, [
        ...(moving.get(subject) ?? []),
        ...linesOf(text.slice(comment.start, comment.end)),
      ]);
  }
  return moving;
}
