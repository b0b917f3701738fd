import type { TextEdit } from '../../text/edit';

export type CompletionKind =
  | 'type'
  | 'class'
  | 'enum'
  | 'constant'
  | 'property'
  | 'method'
  | 'variable'
  | 'option'
  | 'annotation'
  | 'value';

export interface Description {
  readonly label: string;
  readonly kind: CompletionKind;
  readonly detail?: string;
  /** Markdown. */
  readonly documentation?: string;
}

/** The edit's span lies on the cursor's line and holds the cursor. */
export interface Completion extends Description, TextEdit {
  /** What the editor matches with the source text from the edit's start, if that is not the label. */
  readonly filterText?: string;
  /** Where in `newText` the cursor belongs afterwards, because a value is to be typed there. */
  readonly caret?: number;
  /** An import that it needs. */
  readonly additionalEdits?: readonly TextEdit[];
}

export interface CompletionList {
  /** The best first. */
  readonly items: readonly Completion[];
  /** Some were left out, so the editor should ask again as the word grows. */
  readonly isIncomplete: boolean;
}

export type Insertion = Pick<Completion, 'newText' | 'caret'>;

/** Text with a place for the cursor between its two parts. */
export function around(before: string, after = ''): Insertion {
  return { newText: before + after, caret: before.length };
}
