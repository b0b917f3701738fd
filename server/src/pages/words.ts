import { posix } from 'node:path';
import type { Location } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { AbsentMessage } from '../protocol';

/** A piece of a comment that is never wrapped. With a location, it is a link. */
export interface Word {
  readonly text: string;
  /** Punctuation, which is not part of the link. */
  readonly after?: string;
  readonly location?: Location;
  readonly absent?: readonly AbsentMessage[];
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

export function placeName({ uri, range }: Location): string {
  return oneLine(`${posix.basename(URI.parse(uri).path)}:${range.start.line + 1}`);
}

/** A message, followed by the `File.php:12` that it is about. */
export function wordsOf(message: string, location?: Location): Word[] {
  const words = oneLine(message)
    .trim()
    .split(' ')
    .map((text) => ({ text }));
  return location ? [...words, { text: placeName(location), location }] : words;
}

export function listed(words: readonly Word[], end = ''): Word[] {
  return words.map((word, index) => ({ ...word, after: index < words.length - 1 ? ',' : end }));
}

export function wrap(words: readonly Word[], width: number): Word[][] {
  const rows: Word[][] = [];
  let room = -1;
  for (const word of words) {
    const length = word.text.length + (word.after?.length ?? 0);
    if (length > room) {
      rows.push([]);
      room = width;
    }
    rows.at(-1)?.push(word);
    room -= length + 1;
  }
  return rows;
}
