/** Regular expressions for what PHP's date formats write and read. */

const OFFSET = '[+-]\\d{2}:\\d{2}';
const WORD = '[A-Z][a-z]+';

const WRITTEN = byLetter({
  dmyHhisW: '\\d{2}',
  jnGgt: '\\d{1,2}',
  NwLI: '\\d',
  z: '\\d{1,3}',
  Bv: '\\d{3}',
  u: '\\d{6}',
  Y: '-?\\d{4,}',
  Xx: '[+-]?\\d{4,}',
  oUZ: '-?\\d+',
  DM: '[A-Z][a-z]{2}',
  lF: WORD,
  S: '(?:st|nd|rd|th)',
  a: '[ap]m',
  A: '[AP]M',
  O: '[+-]\\d{4}',
  P: OFFSET,
  p: `(?:Z|${OFFSET})`,
  eT: '\\S+',
  c: `-?\\d{4,}-\\d{2}-\\d{2}T\\d{2}:\\d{2}:\\d{2}${OFFSET}`,
  r: `${WORD}, \\d{2} ${WORD} -?\\d{4,} \\d{2}:\\d{2}:\\d{2} [+-]\\d{4}`,
});

/** Parsing is more lenient than printing, and has signs of its own. */
const READ = new Map([
  ...WRITTEN,
  ...byLetter({
    djmnHhGg: '\\d{1,2}',
    Y: '\\d{1,4}',
    uv: '\\d{1,6}',
    DMlF: '[A-Za-z]+',
    aA: '[AaPp][Mm]',
    OPpeT: '\\S+',
    '!|': '',
    '+*': '.*',
    '?': '.',
    '#': '[;:/.,()-]',
    ' ': '\\s*',
  }),
]);

/** JSON Schema's names for the formats that it has. */
export const NAMED_FORMATS = new Map([
  ['Y-m-d', 'date'],
  ['c', 'date-time'],
  ...['P', 'p', '.vP', '.vp', '.uP', '.up', '\\Z', '.v\\Z', '.u\\Z'].map((end): [string, string] => [
    `Y-m-d\\TH:i:s${end}`,
    'date-time',
  ]),
]);

function byLetter(patterns: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(patterns).flatMap(([letters, pattern]) =>
      Array.from(letters, (letter): [string, string] => [letter, pattern]),
    ),
  );
}

function patternOf(format: string, letters: ReadonlyMap<string, string>): string {
  return format.replace(/\\?./gsu, (sign) => {
    const literal = sign.length > 1 && sign.startsWith('\\') ? sign.slice(1) : sign;
    return letters.get(sign) ?? literal.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  });
}

/** Matches what `written` prints, and what any of `read` parses. */
export function datePattern(written: string, read: readonly string[] = []): string {
  const patterns = new Set([patternOf(written, WRITTEN), ...read.map((format) => patternOf(format, READ))]);
  return patterns.size === 1 ? `^${[...patterns].join('')}$` : `^(?:${[...patterns].join('|')})$`;
}
