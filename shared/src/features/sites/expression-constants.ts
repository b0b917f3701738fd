import type { Span } from '../../text/span';
import { constantMentions, type Mention } from './symbol';

/** The name in `constant('…')` or `enum('…')`, as far as it is typed. Other strings are skipped. */
const token =
  /(?<![\w.])(?:constant|enum)\s*\(\s*['"](?<name>(?:[\w:\u0080-\uffff]|\\\\)*)['"]?|'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?/dg;

/** An expression's strings drop a single backslash, so a class name has two of each. */
export function doubleBackslashes(name: string): string {
  return name.replaceAll('\\', '\\\\');
}

export function singleBackslashes(written: string): string {
  return written.replaceAll('\\\\', '\\');
}

export function constantNamesIn(expression: string): Span[] {
  return [...expression.matchAll(token)].flatMap(({ indices }) => {
    const name = indices?.groups?.name;
    return name ? [{ start: name[0], end: name[1] }] : [];
  });
}

/** The classes and constants that an expression names in strings. */
export function constantMentionsIn(expression: string): Mention[] {
  return constantNamesIn(expression).flatMap(({ start, end }) => {
    const name = singleBackslashes(expression.slice(start, end));
    const written = (index: number): number => start + doubleBackslashes(name.slice(0, index)).length;
    return constantMentions(name, 0).map((mention) => ({
      symbol: mention.symbol,
      start: written(mention.start),
      end: written(mention.end),
      escape: doubleBackslashes,
    }));
  });
}
