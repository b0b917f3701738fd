import type { Location, Range } from 'vscode-languageserver';
import type { FieldReference } from '../../../shared/src/index';
import type { AbsentMessage, NoteMessage } from '../protocol';
import type { ViewOptions } from './kind';
import type { Word } from './words';

export type PageLanguage = 'jsonc' | 'xml' | 'yaml' | 'typescript' | 'jms-lens-http' | 'jms-lens-json';
export type Tone = 'error' | 'warning' | 'info';

/** What a page is about, and how it is shown. */
export interface Subject {
  readonly options: ViewOptions;
  /** The PHP and library that made the output; absent for JMS Lens's own serializer. */
  readonly engine?: string;
  /** The headings of the long sections that are shown whole. Without it, none is folded. */
  readonly unfolded?: ReadonlySet<string>;
  /** Further lines of the heading. */
  readonly remarks?: readonly string[];
  /** It is one side of a diff. */
  readonly isCompared?: boolean;
}

/** A part of a page that leads to the source. */
export interface Target {
  readonly range: Range;
  readonly location: Location;
  /** Set on a key of the output. */
  readonly field?: FieldReference;
  /** Set on the name of an absent property: one entry for each path to it. */
  readonly absent?: readonly AbsentMessage[];
}

export interface InputFault {
  readonly input: 'payload' | 'sample';
  readonly range: Range;
  readonly tone: Tone;
  readonly message: string;
  readonly fix?: NoteMessage['payloadFix'];
}

/** The heading of a section that is long enough to fold. */
export interface Fold {
  readonly line: number;
  readonly heading: string;
  readonly size: number;
  readonly isFolded: boolean;
}

/** Why there is no output. */
export interface Failure {
  readonly paragraphs: readonly (readonly Word[])[];
  readonly tone: Tone;
}

/** From the first line to the one after the last. */
export interface Lines {
  readonly from: number;
  readonly to: number;
}

/** A preview document: the output, with all that is said about it in comments of the output's language. */
export interface Page {
  readonly text: string;
  readonly language: PageLanguage;
  readonly output?: Lines;
  readonly failure?: Failure;
  readonly notes: readonly NoteMessage[];
  /** The output's keys, and their declarations. */
  readonly keys: readonly Target[];
  /** The names and the `File.php:12` in comments. */
  readonly links: readonly Target[];
  readonly marks: readonly { readonly range: Range; readonly tone: Tone }[];
  readonly folds: readonly Fold[];
  /** The first note that the output is incomplete, and how many there are. */
  readonly unknowns?: { readonly line: number; readonly count: number };
  readonly faults: readonly InputFault[];
  /** Where the present failure stands in a page that is otherwise an earlier one. */
  readonly interruption?: Lines;
}

export function movedDown<Part extends { readonly range: Range }>(part: Part, lines: number): Part {
  const { start, end } = part.range;
  return {
    ...part,
    range: { start: { ...start, line: start.line + lines }, end: { ...end, line: end.line + lines } },
  };
}
