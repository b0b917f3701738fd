import type { Attribute, Declared } from '../../php/summary';
import type { TextEdit } from '../../text/edit';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';
import type { Span } from '../../text/span';
import { attributeRemovals } from './attribute-removals';
import { docblockEdit, newDocblock } from './docblock-edits';

export interface AnnotationChange {
  /** Attributes and annotations, by the spans that their declarations have. */
  readonly remove?: readonly Span[];
  readonly spelling?: 'attribute' | 'annotation';
  /** Without the `#[…]` or the `@`. */
  readonly add?: readonly string[];
  readonly comments?: readonly string[];
  /** Picks the comments inside the removed attributes that are written elsewhere. The others stay. */
  readonly hasMoved?: (comment: Span) => boolean;
}

function insertion(start: number, newText: string): TextEdit[] {
  return newText ? [{ start, end: start, newText }] : [];
}

/** Changes the attributes and the docblock of a class, property or method, and leaves all else on it as it is. */
export function annotationEdits(text: string, declared: Declared, change: AnnotationChange): TextEdit[] {
  const { remove = [], spelling, add = [], comments = [], hasMoved = () => false } = change;
  const { docblock, start } = declared;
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
    ...attributeRemovals(text, declared, isRemoved, hasMoved),
  ];
}
