import type { Location, Range } from 'vscode-languageclient';
import type { PreviewOptions } from '../../../../shared/src/index';

export type PageLanguage = 'jsonc' | 'xml' | 'yaml' | 'jms-lens-http';
export type Tone = 'error' | 'warning' | 'info';

/** What a page is about. */
export interface Subject {
  readonly options: PreviewOptions;
  /** The PHP and library that made the output; absent for JMS Lens's own serializer. */
  readonly engine?: string;
}

export interface Target {
  readonly range: Range;
  readonly location: Location;
}

export interface InputFault {
  readonly input: 'payload' | 'sample';
  readonly range: Range;
  readonly tone: Tone;
  readonly message: string;
}

/** A preview document: the output, with all that is said about it in comments of the output's language. */
export interface Page {
  readonly text: string;
  readonly language: PageLanguage;
  /** False when an exception or a failure stands in the output's place. */
  readonly hasOutput: boolean;
  /** The output's keys, and their declarations. */
  readonly keys: readonly Target[];
  /** The `File.php:12` at the end of comments. */
  readonly links: readonly Target[];
  readonly marks: readonly { readonly range: Range; readonly tone: Tone }[];
  /** The first note that the output is incomplete, and how many there are. */
  readonly unknowns?: { readonly line: number; readonly count: number };
  readonly faults: readonly InputFault[];
  /** Why the text is that of an earlier request. */
  readonly outdated?: string;
}
