import type { Attribute, Declared } from '../../php/summary';
import type { TextEdit } from '../../text/edit';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';
import type { Span } from '../../text/span';
import { docblockEdit, newDocblock } from './docblock-edits';

export interface AnnotationChange {
  /** Attributes and annotations, by the spans that their declarations have. */
  readonly remove?: readonly Span[];
  readonly spelling?: 'attribute' | 'annotation';
  /** Without the `#[…]` or the `@`. */
  readonly add?: readonly string[];
  readonly comments?: readonly string[];
}

/** The attributes that share one `#[…]`. */
function attributeGroups(text: string, attributes: readonly Attribute[]): Attribute[][] {
  const groups: Attribute[][] = [];
  for (const attribute of attributes) {
    const previous = groups.at(-1)?.at(-1);
    if (previous && !text.slice(previous.end, attribute.start).includes('#[')) groups.at(-1)?.push(attribute);
    else groups.push([attribute]);
  }
  return groups;
}

function groupRemovals(
  text: string,
  group: readonly Attribute[],
  isRemoved: (attribute: Attribute) => boolean,
): TextEdit[] {
  const [first, last] = [group[0], group.at(-1)];
  if (!first || !last) return [];
  const lastKept = group.findLast((attribute) => !isRemoved(attribute));
  if (!lastKept) {
    const closing = /^[\s,]*\]\s*/.exec(text.slice(last.end))?.[0].length ?? 0;
    return [{ start: text.lastIndexOf('#[', first.start), end: last.end + closing, newText: '' }];
  }
  const before = group
    .slice(0, group.indexOf(lastKept))
    .flatMap((attribute, index) =>
      isRemoved(attribute)
        ? [{ start: attribute.start, end: group[index + 1]?.start ?? attribute.end, newText: '' }]
        : [],
    );
  return lastKept === last ? before : [...before, { start: lastKept.end, end: last.end, newText: '' }];
}

function insertion(start: number, newText: string): TextEdit[] {
  return newText ? [{ start, end: start, newText }] : [];
}

/** Changes the attributes and the docblock of a class, property or method, and leaves all else on it as it is. */
export function annotationEdits(text: string, declared: Declared, change: AnnotationChange): TextEdit[] {
  const { remove = [], spelling, add = [], comments = [] } = change;
  const { docblock, attributes, start } = declared;
  const indentation = indentationAt(text, start);
  const newLine = lineEnding(text) + indentation;
  const startsLine = text.slice(lineAt(text, start).start, start).trim() === '';
  const separator = startsLine || docblock ? newLine : ' ';
  const inDocblock = docblock
    ? remove.filter((span) => docblock.start <= span.start && span.end <= docblock.end)
    : [];
  const annotations = spelling === 'annotation' ? add : [];
  const newAttributes = spelling === 'attribute' ? add.map((call) => `#[${call}]${separator}`) : [];
  const opening =
    docblock || annotations.length === 0
      ? ''
      : newDocblock(annotations, indentation, lineEnding(text)) + separator;
  const isRemoved = (attribute: Attribute): boolean => remove.some((span) => span.start === attribute.start);
  return [
    // `?>` would end the PHP code even in a comment.
    ...insertion(
      Math.min(start, docblock?.start ?? start),
      comments.map((comment) => `// ${comment.replaceAll('?>', '? >')}`.trimEnd() + newLine).join(''),
    ),
    ...(docblock && inDocblock.length + annotations.length > 0
      ? [docblockEdit(text, docblock, inDocblock, annotations)]
      : []),
    ...insertion(start, opening + newAttributes.join('')),
    ...attributeGroups(text, attributes).flatMap((group) => groupRemovals(text, group, isRemoved)),
  ];
}
