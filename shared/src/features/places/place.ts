import type { AnnotationSignature } from '../../metadata/catalogue/option';
import type { NameScope, PhpFile } from '../../php/summary';
import type { Span } from '../../text/span';
import type { Site } from '../sites/site';
import type { AnnotationLibrary, AnnotationSlot, PhpSpelling } from './annotation-library';
import type { Key } from './keys';

// Declarations tell what has been written. A place tells what may be written at a cursor, from the syntax
// around it alone, so it is there for names, and for values that are still empty or unreadable.

/** A value as far as it has been typed. */
export interface Draft {
  readonly site: Site;
  /** For a value without quotes: how to write a whole string in its place. */
  readonly spell?: (text: string) => string;
  /** For a YAML key that the user names: the line break and indentation that lead to the keys below it. */
  readonly below?: string;
}

/** Where a key of YAML or of a PHP array, an XML attribute or an XML element is named. */
export interface KeyPlace {
  readonly kind: 'yaml-key' | 'php-key' | 'xml-attribute' | 'xml-element';
  readonly word: Span;
  readonly parent: Key;
  /** The other keys that the parent already has. */
  readonly siblings: readonly string[];
  /** The colon, the quotes, the `=` or the rest of the tag is still to be written. */
  readonly isNew: boolean;
  /** In YAML's block style: the line break and indentation that lead to the keys below it. */
  readonly below?: string;
}

export interface KnownAnnotation {
  readonly library: AnnotationLibrary;
  readonly signature: AnnotationSignature;
}

export interface AnnotationPlace extends AnnotationSlot {
  readonly kind: 'annotation';
  readonly word: Span;
  readonly file: PhpFile;
  readonly scope: NameScope;
  /** Those whose annotations may stand here. */
  readonly libraries: readonly AnnotationLibrary[];
  /** Set when the word already names an annotation. */
  readonly named?: KnownAnnotation;
}

export interface ArgumentPlace extends KnownAnnotation {
  readonly kind: 'argument';
  readonly word: Span;
  readonly spelling: PhpSpelling;
  readonly siblings: readonly string[];
  readonly isNew: boolean;
}

/** The first argument of an annotation may be both a name and a value. */
export interface Place {
  readonly name?: KeyPlace | AnnotationPlace | ArgumentPlace;
  readonly draft?: Draft;
}

/** The run of characters around `index` that each match `character`. */
export function wordAround(text: string, index: number, character: RegExp): Span {
  let [start, end] = [index, index];
  while (start > 0 && character.test(text.charAt(start - 1))) start--;
  while (end < text.length && character.test(text.charAt(end))) end++;
  return { start, end };
}

export const NAME_CHARACTER = /[\w\\\u0080-\uffff]/;
