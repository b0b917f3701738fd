import { lineAt } from '../../text/lines';
import { ITEM } from './keys';

/** Where a cursor is in a YAML file, told from the text before it, so that the rest may be broken. */
export interface YamlPath {
  /** The keys that lead to the cursor. A key that it is on is not among them. */
  readonly steps: readonly string[];
  readonly at: 'key' | 'value';
  /** Where that key or value starts. */
  readonly start: number;
  readonly inFlow: boolean;
}

interface Level {
  readonly indent: number;
  readonly bracket?: string;
  key?: string;
}

const quoted = String.raw`'[^']*(?:''[^']*)*(?:'|$)|"[^"\\]*(?:\\.[^"\\]*)*(?:"|$)`;
const blockLine = new RegExp(
  String.raw`^( *)(- +|-$)?(?:(${quoted}|[^\s'"[{#][^#]*?)(?<! ) *:(?: +(?:&\S+ +)?|$))?`,
);
const flowToken = new RegExp(String.raw`(?<![^\s,[{])(?:${quoted})|(?<!\S)#.*|[[\]{}] *|, *|: +`, 'g');

function unquoted(key: string): string {
  return key.startsWith('"') ? key.slice(1, -1).replaceAll('\\\\', '\\') : key.replace(/^'|'$/g, '');
}

/** Follows the brackets on a line. Returns where the last key or value starts, or undefined in a comment. */
function followFlow(levels: Level[], line: string, from: number, indent: number): number | undefined {
  let start = from;
  for (const { 0: token, index } of line.slice(from).matchAll(flowToken)) {
    const [first] = token;
    const level = levels.at(-1);
    if (first === '#') return undefined;
    if (first === '"' || first === "'") continue;
    if (first === '[' || first === '{')
      levels.push({ indent, bracket: first, key: first === '[' ? ITEM : undefined });
    else if (first === ']' || first === '}') {
      levels.pop();
      if (!levels.at(-1)?.bracket) return undefined;
    } else if (level?.bracket === '{') {
      level.key = first === ':' ? unquoted(line.slice(start, from + index).trim()) : undefined;
    }
    start = from + index + token.length;
  }
  return start;
}

function followLine(levels: Level[], line: string): Pick<YamlPath, 'at' | 'start'> | undefined {
  const [prefix = '', spaces = '', dash = '', key] = blockLine.exec(line) ?? [];
  const indent = spaces.length;
  const outer = levels.at(-1);
  const continuesFlow = outer?.bracket && (indent > outer.indent || key === undefined);
  if (!continuesFlow) {
    // A list may be indented no deeper than its key.
    const encloses = (level: Level): boolean =>
      !level.bracket && (level.indent < indent || (!!dash && level.indent === indent && level.key !== ITEM));
    levels.length = levels.findLastIndex(encloses) + 1;
    if (dash) levels.push({ indent, key: ITEM });
    if (key !== undefined) levels.push({ indent: indent + dash.length, key: unquoted(key) });
    const rest = line.slice(prefix.length);
    if (!/^[[{]/.test(rest)) {
      const isComment = /^[^'"]/.test(rest) && /(?<!\S)#/.test(rest);
      const isAfterColon = key !== undefined && line.endsWith(':') && rest === '';
      if (isComment || isAfterColon || dash === '-') return undefined;
      return { at: dash || key !== undefined ? 'value' : 'key', start: prefix.length };
    }
  }
  const start = followFlow(
    levels,
    line,
    continuesFlow ? indent : prefix.length,
    outer?.bracket ? outer.indent : indent,
  );
  return start === undefined ? undefined : { at: levels.at(-1)?.key === undefined ? 'key' : 'value', start };
}

export function yamlPathAt(text: string, offset: number): YamlPath | undefined {
  const lineStart = lineAt(text, offset).start;
  const levels: Level[] = [];
  for (const line of text.slice(0, lineStart).split(/\r\n?|\n/)) {
    if (/^\s*[^\s#]/.test(line)) followLine(levels, line);
  }
  const position = followLine(levels, text.slice(lineStart, offset));
  if (!position) return undefined;
  return {
    steps: levels.flatMap((level) => level.key ?? []),
    at: position.at,
    start: lineStart + position.start,
    inFlow: levels.some((level) => level.bracket),
  };
}
