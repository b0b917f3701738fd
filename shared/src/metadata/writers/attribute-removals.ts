import { phpComments, tokensOf } from '../../php/scan/comments';
import type { Attribute, Comment, Declared } from '../../php/summary';
import type { TextEdit } from '../../text/edit';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';
import type { Span } from '../../text/span';

/** One `#[…]`, from its opening to its closing bracket. */
interface Group extends Span {
  readonly attributes: readonly Attribute[];
}

/** No groups where one is half-typed. */
function groupsOf(text: string, { start, attributes }: Declared): Group[] {
  const groups: Group[] = [];
  const tokens = tokensOf(text, start);
  while (tokens.is('#[')) {
    const opening = tokens.start;
    for (let open = 0; open > 0 || tokens.start === opening; tokens.next()) {
      if (tokens.isKind('end')) return [];
      open += Number(tokens.is('#[') || tokens.is('[')) - Number(tokens.is(']'));
    }
    const end = tokens.previousEnd;
    groups.push({
      start: opening,
      end,
      attributes: attributes.filter((each) => opening < each.start && each.start < end),
    });
  }
  return groups;
}

/** The parts of a group that go: all of it, or some attributes with their commas. */
function removedSpans(text: string, group: Group, isRemoved: (attribute: Attribute) => boolean): Span[] {
  const { attributes, start, end } = group;
  const last = attributes.at(-1);
  if (!last) return [];
  const lastKept = attributes.findLast((attribute) => !isRemoved(attribute));
  if (!lastKept) return [{ start, end: end + text.slice(end).search(/\S|$/) }];
  const before = attributes
    .slice(0, attributes.indexOf(lastKept))
    .flatMap((attribute, index) =>
      isRemoved(attribute)
        ? { start: attribute.start, end: attributes[index + 1]?.start ?? attribute.end }
        : [],
    );
  return lastKept === last ? before : [...before, { start: lastKept.end, end: last.end }];
}

/** Takes attributes off a declaration. The comments in and between them stay there, unless they have `moved`. */
export function attributeRemovals(
  text: string,
  declared: Declared,
  isRemoved: (attribute: Attribute) => boolean,
  moved: (comment: Comment) => boolean,
): TextEdit[] {
  if (!declared.attributes.some(isRemoved)) return [];
  return groupsOf(text, declared).flatMap((group) => {
    const comments = phpComments(text, group).filter((comment) => !moved(comment));
    return removedSpans(text, group, isRemoved).map(({ start, end }) => {
      const newLine = lineEnding(text) + indentationAt(text, start);
      const startsLine = text.slice(lineAt(text, start).start, start).trim() === '';
      const kept = comments
        .filter((comment) => start <= comment.start && comment.start < end)
        .map((comment) => comment.text + (startsLine || !comment.text.startsWith('/*') ? newLine : ' '));
      const needsSpace = kept.length > 0 && /\S/.test(text.charAt(start - 1));
      return { start, end, newText: (needsSpace ? ' ' : '') + kept.join('') };
    });
  });
}
