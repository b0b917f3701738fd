/** Scatters numbered comments and odd layout over a mapping, and finds out what each comment stands with. */
import type { Random } from '../generated/random';

const MARK = /note\d+x/g;
const PHP_TOKEN = /\/\*[^]*?\*\/|\/\/.*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|#\[|=>|::|[\w\\$]+|\s+|[^]/g;
const ODD_WORDS = ['', ' ]', " it's", ' #[A]', ' "', ' )]', ' é -', ' a: b', ' <b>&', ' $x'];

type Note = () => string;

/** Prose goes between and beside the annotations, which may also share a line or take several. */
function inDocblock(random: Random, docblock: string, note: Note): string {
  const prose = () => /^\w+/.exec(note())[0];
  return docblock
    .replace(/, (?=\w+=)/g, () => random.pick([', ', ',\n *     ']))
    .replace(/\n \*(?= @|\/)/g, (lineStart, index, text) =>
      random.pick([
        () => lineStart,
        () => lineStart,
        () => ` ${prose()}${lineStart}`,
        () => `\n *\n * ${prose()}${lineStart}`,
        () => (text.startsWith('\n */', index) ? ' *' : ''),
      ])(),
    );
}

/** Comments go before, between and after the tokens of each attribute group. */
function inPhp(random: Random, text: string, note: Note): string {
  const filler = () =>
    random.pick([
      () => `/* ${note()} */`,
      () => ` // ${note()}\n`,
      () => `\n\t# ${note()}\n`,
      () => `/* ${note()}\n   * ${note()} */ `,
      () => random.pick([' ', '\n', '\n\n\t']),
    ])();
  let depth = 0;
  return text.replace(PHP_TOKEN, (token) => {
    if (token.startsWith('/**\n')) return inDocblock(random, token, note);
    if (depth === 0 && token !== '#[') return token;
    depth += Number(token.endsWith('[') && token.length <= 2) - Number(token === ']');
    const before = random.chance(token === ']' || token === '#[' ? 25 : 6) ? filler() : '';
    return before + token + (depth === 0 && random.chance(20) ? filler() : '');
  });
}

function inYaml(random: Random, text: string, note: Note): string {
  return text.replace(/^( *)\S.*$/gm, (line, indentation) => {
    const above = random.chance(20) ? `${random.pick([indentation, indentation, ''])}# ${note()}\n` : '';
    const gap = () => (random.chance(10) ? '\n' : '');
    return gap() + above + gap() + line + (random.chance(15) ? `  #${note()}` : '');
  });
}

function inXml(random: Random, text: string, note: Note): string {
  const space = () => random.pick(['', ' ', '\n', '\n\t\t']);
  return text
    .replace(/<(?=[a-z])/g, () => (random.chance(30) ? `\n<!-- ${note()}${space()} -->${space()}<` : '<'))
    .replace(/" (?=[a-z-]+=")/g, () => `"${space()} `);
}

export function scattered(random: Random, files: Record<string, string>): Record<string, string> {
  let count = 0;
  const note = () => `note${count++}x${random.pick(ODD_WORDS)}`;
  const scatterers = { php: inPhp, yml: inYaml, xml: inXml };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => {
      const odd = scatterers[path.split('.').at(-1)]?.(random, text, note) ?? text;
      return [path, random.chance(20) ? odd.replaceAll('\n', '\r\n') : odd];
    }),
  );
}

function subjectsInPhp(text: string): [string, string | undefined][] {
  const subjects = [];
  let waiting = [];
  for (const { 0: token, index } of text.matchAll(PHP_TOKEN)) {
    if (token.startsWith('/')) waiting.push(...(token.match(MARK) ?? []));
    else if (/^(\$\w|class [A-Z]|function )/.test(text.slice(index, index + 9))) {
      subjects.push(...waiting.map((mark) => [mark, token.startsWith('$') ? token.slice(1) : undefined]));
      waiting = [];
    }
  }
  return subjects;
}

function subjectsInYaml(text: string): [string, string | undefined][] {
  const subjects = [];
  let waiting = [];
  let keys = [];
  for (const [line, { length: column }, key] of text.matchAll(/^( *)([^:\r\n]*).*/gm)) {
    waiting.push(...(line.match(MARK) ?? []));
    if (/^\s*(#|$)/.test(line)) continue;
    keys = [...keys.filter((each) => each.column < column), { column, key }];
    subjects.push(...waiting.map((mark) => [mark, keys[1]?.key === 'properties' ? keys[2]?.key : undefined]));
    waiting = [];
  }
  return subjects;
}

function subjectsInXml(text: string): [string, string | undefined][] {
  const subjects = [];
  let waiting = [];
  let open;
  for (const [token] of text.matchAll(/<!--[^]*?-->|<(?:"[^"]*"|[^">])*>/g)) {
    if (token.startsWith('<!--')) waiting.push(...(token.match(MARK) ?? []));
    else {
      const name = /^<property\s+name="(\w+)"/.exec(token)?.[1];
      subjects.push(...waiting.map((mark) => [mark, name ?? open]));
      waiting = [];
      if (token === '</property>' || (name && !token.endsWith('/>'))) open = name;
    }
  }
  return subjects;
}

/** For each numbered comment, the property that it stands in or before; undefined for any other subject. */
export function subjectsOf(files: Record<string, string>): Map<string, string | undefined> {
  const readers = {
    php: (text) => subjectsInPhp(text.replace(/# (?=note)/g, '// ')),
    yml: subjectsInYaml,
    xml: subjectsInXml,
  };
  return new Map(
    Object.entries(files).flatMap(([path, text]) => readers[path.split('.').at(-1)]?.(text) ?? []),
  );
}
