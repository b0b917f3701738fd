import { isAscii } from '../../../runtime/bytes';
import { NotEvaluated, PhpThrow } from '../../../runtime/errors';
import type { Host } from '../../../runtime/native';
import type { PhpValue } from '../../../runtime/value';
import { scalarText } from '../../../setup/code/node-values';
import type { RoutePattern } from '../route';

export interface Placeholder {
  readonly name: string;
  /** The `/` of `/{page}`, which goes when the placeholder is left out. */
  readonly separator: string;
  /** `{!page}` is written even when it has its default value. */
  readonly important: boolean;
  /** What its value must match when the route has no requirement for it. */
  readonly implied: string;
}

/** A path or a host: text and placeholders. */
export type Piece = string | Placeholder;

const SEPARATORS = '/,;.:-_~+*=@|';

function quoted(separator: string): string {
  return /[.:\-+*=|]/.test(separator) ? `\\${separator}` : separator;
}

/** Anything but the delimiter and the separator that follows. Symfony's messages show this very text. */
function impliedRequirement(delimiter: string, rest: string): string {
  const next = rest.replace(/\{\w+\}/g, '').charAt(0);
  const stop = next !== '' && SEPARATORS.includes(next) ? next : '';
  const isPossessive = rest === '' || (stop !== '' && !/^\{\w+\}/.test(rest));
  return `[^${quoted(delimiter)}${stop === delimiter ? '' : quoted(stop)}]+${isPossessive ? '+' : ''}`;
}

/** Throws where Symfony cannot compile the pattern. */
export function piecesOf(pattern: string, delimiter: '/' | '.', utf8: boolean): Piece[] {
  if (!utf8 && !isAscii(pattern)) {
    const message = `Cannot use UTF-8 route patterns without setting the "utf8" option for route "${pattern}".`;
    throw new PhpThrow('LogicException', message);
  }
  const pieces: Piece[] = [];
  const names = new Set<string>();
  let position = 0;
  for (const { 0: whole, 1: mark, 2: name = '', index } of pattern.matchAll(/\{(!?)(\w+)\}/g)) {
    if (/^\d|^_fragment$|^.{33}/.test(name))
      throw new NotEvaluated(`Symfony refuses the placeholder {${name}}`);
    if (names.has(name)) {
      const message = `Route pattern "${pattern}" cannot reference variable name "${name}" more than once.`;
      throw new PhpThrow('LogicException', message);
    }
    names.add(name);
    const before = pattern.slice(position, index);
    const separator = SEPARATORS.includes(before.slice(-1)) ? before.slice(-1) : '';
    position = index + whole.length;
    const implied = impliedRequirement(delimiter, pattern.slice(position));
    pieces.push(before.slice(0, before.length - separator.length), {
      name,
      separator,
      important: !!mark,
      implied,
    });
  }
  return [...pieces, pattern.slice(position)].filter((piece) => piece !== '');
}

/** The requirement as Symfony's messages show it: without anchors, and with groups that do not capture. */
export function requirementOf(route: RoutePattern, { name, implied }: Placeholder): string {
  const node = route.requirements.get(name);
  if (!node) return implied;
  const written = scalarText(node);
  if (written === undefined)
    throw new NotEvaluated(`the requirement of {${name}} in the route "${route.name}" cannot be computed`);
  return written
    .replace(/^(\^|\\A)/, '')
    .replace(/(\$|\\z)$/, '')
    .replace(/\\.|\((?![*?])(?=..)/gs, (match) => (match === '(' ? '(?:' : match));
}

/** Look-arounds speak of the text beside a value, so the generator leaves them out of its check. */
function withoutLookArounds(requirement: string): string {
  let kept = '';
  let depth = 0;
  for (const [token] of requirement.matchAll(/\\.|\(\?<?[=!]|./gs)) {
    if (depth === 0 && !/^\(\?/.test(token)) kept += token;
    else if (token.startsWith('(')) depth++;
    else if (token === ')') depth--;
  }
  return kept;
}

export function meetsRequirement(value: PhpValue, requirement: string, utf8: boolean, host: Host): boolean {
  const pattern = `#^(?:${withoutLookArounds(requirement)})$#i${utf8 ? 'u' : ''}`;
  return host.callValue('preg_match', [pattern, value]) === 1n;
}
