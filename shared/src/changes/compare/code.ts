/** Whether code whose result is unknown has changed, apart from its layout, its comments and what was renamed in it. */
import { type ClassInfo, found, type Member } from '../../php/class-info';
import { resolveClassName, shortName } from '../../php/names';
import { Tokens } from '../../php/scan/tokens';
import type { ClassSummary, MethodSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { parseExpression } from '../../runtime/expression-language/parse';
import { printNode } from '../../runtime/expression-language/print';
import { locate, type Location, type Span, touches } from '../../text/span';
import type { Sides } from '../model';
import type { Wires } from './wires';

const MAX_CONSTANTS_IN_A_ROW = 5;
const XML_ENTITIES = new Map([
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&amp;', '&'],
]);

interface Token {
  readonly text: string;
  readonly location: Location;
  /** Set for the name in `$this->name`. */
  readonly memberOf?: ClassInfo;
}

function constantAt(
  project: Project,
  source: ClassSummary,
  holder: string,
  name: string,
): [ClassSummary, Span] | undefined {
  const isOwn = holder === 'self' || holder === 'static';
  const info = found(project.classes.find(isOwn ? source.name : resolveClassName(holder, source.scope)));
  const constant = info && found(info.findConstant(name));
  return constant?.summary.value && !constant.summary.isCase
    ? [constant.source, constant.summary.value]
    : undefined;
}

/** A class constant stands for its value. */
function phpTokens(project: Project, source: ClassSummary, span: Span, depth = 0): Token[] {
  const { text, path } = source.file;
  const tokens: Token[] = [];
  const cursor = new Tokens(text, span.start, source.scope, false);
  for (; !cursor.isKind('end') && cursor.start < span.end; cursor.next()) {
    const [holder = '', operator] = tokens.slice(-2).map((token) => token.text);
    const { written } = cursor;
    const constant =
      operator === '::' && depth < MAX_CONSTANTS_IN_A_ROW && constantAt(project, source, holder, written);
    if (constant) {
      tokens.splice(-2, 2, ...phpTokens(project, ...constant, depth + 1));
      continue;
    }
    if (operator === ',' && (written === ']' || written === ')')) tokens.pop();
    tokens.push({
      text: written.replaceAll('\r\n', '\n').replace(/^"([^$\\']*)"$/, "'$1'"),
      location: locate(path, cursor.span),
      memberOf: holder === '$this' && operator === '->' ? project.classes.reflect(source) : undefined,
    });
  }
  return tokens;
}

/** An expression or an entry of a mapping, whose quotes and escapes depend on the spelling. */
function wordsAt(project: Project, location: Location): Token[] {
  const text = (project.files.text(location.path) ?? '')
    .slice(location.start, location.end)
    .replace(/&\w+;/g, (entity) => XML_ENTITIES.get(entity) ?? '')
    .replace(/^\s*\*/gm, '');
  return Array.from(text.matchAll(/\w+|[^\w\s'"\\]/g), ([word]) => ({ text: word, location }));
}

function tokensAt(project: Project, location: Location): Token[] {
  const source = location.path.endsWith('.php')
    ? project.files.php(location.path)?.classes.find((each) => touches(each, location.start))
    : undefined;
  const body = source?.methods.find(
    ({ start, end }) => start === location.start && end === location.end,
  )?.body;
  return source && body ? phpTokens(project, source, body) : wordsAt(project, location);
}

export function methodPlace({ source, summary }: Member<MethodSummary>): Location {
  return locate(source.file.path, summary);
}

/** Whether a method does no more than give the property. */
export function onlyReturns(project: Project, method: Location, property: string): boolean {
  const code = tokensAt(project, method).map(({ text }) => text);
  return code.join('').replace('??null;', ';') === `{return$this->${property};}`;
}

function hasMember(info: ClassInfo, name: string): boolean {
  return info.findProperty(name).status === 'found' || info.findMethod(name).status === 'found';
}

/** The place of the first difference, in the new code where there is some; undefined where they are the same. */
export function codeDifference(
  { before, after, nameNow }: Wires,
  code: Sides<readonly Location[]>,
): { readonly location: Location | undefined } | undefined {
  const old = code.before.flatMap((location) => tokensAt(before.project, location));
  const now = code.after.flatMap((location) => tokensAt(after.project, location));
  const variables = { before: new Map<string, number>(), after: new Map<string, number>() };
  const ordinal = (seen: Map<string, number>, name: string): number | undefined =>
    (seen.has(name) ? seen : seen.set(name, seen.size)).get(name);
  const isVariable = ({ text }: Token): boolean => /^\$(?!this$)\w/.test(text);
  const classNow = ({ text, location }: Token): string => {
    const scope = before.project.files
      .php(location.path)
      ?.scopes.findLast(({ start }) => start <= location.start);
    return shortName(scope ? nameNow(resolveClassName(text, scope)) : text);
  };
  const isSame = (was: Token, is: Token): boolean => {
    if (isVariable(was) && isVariable(is))
      return ordinal(variables.before, was.text) === ordinal(variables.after, is.text);
    if (was.text === is.text) return true;
    if (!was.memberOf || !is.memberOf)
      return (
        /^[\w\\]+$/.test(was.text) &&
        was.location.path.endsWith('.php') &&
        classNow(was) === shortName(is.text)
      );
    return !hasMember(is.memberOf, was.text) && !hasMember(was.memberOf, is.text);
  };
  const first = now.find((token, index) => {
    const was = old[index];
    return !was || !isSame(was, token);
  });
  return first || old.length !== now.length ? { location: (first ?? now.at(-1))?.location } : undefined;
}

/** An expression in one spelling for all the ways to write it. */
export function normalExpression(source: string): string {
  const { tree } = parseExpression(source);
  return tree ? printNode(tree) : source;
}
