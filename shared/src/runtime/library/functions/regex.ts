import { fromBinary, toBinary } from '../../bytes';
import { NotEvaluated } from '../../errors';
import { Pattern, type Match } from '../../regex/pattern';
import { PhpArray, type PhpValue } from '../../value';
import { define, textCost, type Call, type FunctionEntry } from '../define';
import * as p from '../parameters';
import { mapSubjects, replacementPairs } from './string-search';
import { joinBytes } from './strings';

export const PregFlag = {
  PATTERN_ORDER: 1,
  SET_ORDER: 2,
  OFFSET_CAPTURE: 256,
  UNMATCHED_AS_NULL: 512,
  SPLIT_NO_EMPTY: 1,
  SPLIT_DELIM_CAPTURE: 2,
  SPLIT_OFFSET_CAPTURE: 4,
  GREP_INVERT: 1,
};

type Range = Match['captures'][number];

/** A pattern and the text that it is applied to. */
class Search {
  readonly text: string;

  constructor(
    readonly pattern: Pattern,
    subject: string,
    private readonly call: Call,
  ) {
    call.host.spend(textCost(subject.length));
    this.text = pattern.prepare(subject);
  }

  slice(range: Range): string {
    const part = range ? this.text.slice(...range) : '';
    this.call.host.spend(textCost(part.length));
    return this.pattern.restore(part);
  }

  value(range: Range, flags: number): PhpValue {
    const text = range || !(flags & PregFlag.UNMATCHED_AS_NULL) ? this.slice(range) : null;
    if (!(flags & PregFlag.OFFSET_CAPTURE)) return text;
    return PhpArray.list([text, BigInt(range ? this.pattern.byteOffset(this.text, range[0]) : -1)]);
  }

  /** Captures by number, each named one also under its name. */
  keyed(values: readonly PhpValue[]): PhpArray {
    const names = this.pattern.captureNames();
    const result = new PhpArray();
    for (const [index, value] of values.entries()) {
      const name = names[index - 1];
      if (name) result.set(name, value);
      result.push(value);
    }
    return result;
  }

  /** Captures that were not made are left off the end, unless they are wanted as nulls. */
  groups(match: Match, flags: number): PhpArray {
    const ranges = rangesOf(match);
    const count = flags & PregFlag.UNMATCHED_AS_NULL ? ranges.length : ranges.findLastIndex(Boolean) + 1;
    return this.keyed(ranges.slice(0, count).map((range) => this.value(range, flags)));
  }
}

function rangesOf({ start, end, captures }: Match): Range[] {
  return [[start, end], ...captures];
}

const zero = p.optional(p.int, 0);
const noLimit = p.optional(p.int, -1);

function matcher(
  name: string,
  limit: number,
  collect: (search: Search, found: Match[], flags: number) => PhpArray,
): FunctionEntry {
  return define(
    name,
    { pattern: p.string, subject: p.string, matches: p.output, flags: zero, offset: zero },
    (args, call) => {
      const pattern = new Pattern(args.pattern, call.host);
      const bytes = toBinary(args.subject);
      const skipped = fromBinary(bytes.slice(0, args.offset));
      if (!pattern.accepts(args.subject) || !pattern.accepts(skipped) || args.offset > bytes.length) {
        call.setArgument(2, new PhpArray());
        return false;
      }
      const search = new Search(pattern, args.subject, call);
      const found = pattern.matches(search.text, limit, pattern.prepare(skipped).length);
      if (call.args.length > 2) call.setArgument(2, collect(search, found, args.flags));
      return BigInt(found.length);
    },
  );
}

function allGroups(search: Search, found: Match[], flags: number): PhpArray {
  if (flags & PregFlag.SET_ORDER) return PhpArray.list(found.map((match) => search.groups(match, flags)));
  const column = (_: unknown, index: number): PhpArray =>
    PhpArray.list(found.map((match) => search.value(rangesOf(match)[index], flags)));
  return search.keyed(Array.from({ length: search.pattern.captureNames().length + 1 }, column));
}

type Replacer = (search: Search, match: Match) => string;

function template(replacement: string): Replacer {
  return (search, match) =>
    replacement.replace(
      /\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}/g,
      (_, escaped?: string, bare?: string, braced?: string) => {
        const index = Number(bare ?? braced);
        if (index > 0) search.pattern.captureNames();
        return escaped ?? search.slice(rangesOf(match)[index]);
      },
    );
}

function replaceAll(
  subject: PhpArray | string,
  rules: readonly [string, Replacer][],
  limit: number,
  call: Call,
): PhpValue {
  let count = 0;
  const apply = (text: string | null, [source, replace]: [string, Replacer]): string | null => {
    const pattern = new Pattern(source, call.host);
    if (text === null || !pattern.accepts(text)) {
      if (subject instanceof PhpArray) throw new NotEvaluated('one of the subjects is not valid UTF-8');
      return null;
    }
    const search = new Search(pattern, text, call);
    const parts: string[] = [];
    let position = 0;
    for (const match of pattern.matches(search.text, limit < 0 ? Infinity : limit)) {
      const replacement = replace(search, match);
      call.host.spend(textCost(replacement.length));
      parts.push(search.slice([position, match.start]), replacement);
      position = match.end;
      count++;
    }
    return joinBytes([...parts, search.slice([position, Infinity])].map(toBinary), '', call.host);
  };
  const result = mapSubjects(subject, call.host, (text) => rules.reduce(apply, text));
  call.setArgument(4, BigInt(count));
  return result;
}

function split(search: Search, limit: number, flags: number): PhpArray {
  const result = new PhpArray();
  const add = (range: Range): boolean => {
    if (flags & PregFlag.SPLIT_NO_EMPTY && range?.[0] === range?.[1]) return false;
    result.push(search.value(range, flags & PregFlag.SPLIT_OFFSET_CAPTURE ? PregFlag.OFFSET_CAPTURE : 0));
    return true;
  };
  let [position, remaining] = [0, limit > 0 ? limit : Infinity];
  for (const { start, end, captures } of search.pattern.matches(search.text)) {
    if (remaining <= 1) break;
    if (add([position, start])) remaining--;
    if (flags & PregFlag.SPLIT_DELIM_CAPTURE && search.pattern.captureNames().length > 0) {
      captures.slice(0, captures.findLastIndex(Boolean) + 1).forEach(add);
    }
    position = end;
  }
  add([position, search.text.length]);
  return result;
}

export const regexFunctions: readonly FunctionEntry[] = [
  matcher('preg_match', 1, (search, [match], flags) =>
    match ? search.groups(match, flags) : new PhpArray(),
  ),
  matcher('preg_match_all', Infinity, allGroups),
  define(
    'preg_replace',
    {
      pattern: p.arrayOrString,
      replacement: p.arrayOrString,
      subject: p.arrayOrString,
      limit: noLimit,
      count: p.output,
    },
    ({ pattern, replacement, subject, limit }, call) => {
      if (typeof pattern === 'string' && typeof replacement !== 'string') {
        throw call.invalid(
          'pattern',
          'must be of type array when argument #2 ($replacement) is an array, string given',
          'TypeError',
        );
      }
      const pairs = replacementPairs(pattern, replacement, call.host);
      return replaceAll(
        subject,
        pairs.map(([source, text]) => [source, template(text)]),
        limit,
        call,
      );
    },
  ),
  define(
    'preg_replace_callback',
    {
      pattern: p.arrayOrString,
      callback: p.callable,
      subject: p.arrayOrString,
      limit: noLimit,
      count: p.output,
      flags: zero,
    },
    ({ pattern, callback, subject, limit, flags }, call) => {
      const replace: Replacer = (search, match) => call.host.stringify(callback(search.groups(match, flags)));
      return replaceAll(
        subject,
        replacementPairs(pattern, '', call.host).map(([source]) => [source, replace]),
        limit,
        call,
      );
    },
  ),
  define(
    'preg_split',
    { pattern: p.string, subject: p.string, limit: noLimit, flags: zero },
    (args, call) => {
      const pattern = new Pattern(args.pattern, call.host);
      return (
        pattern.accepts(args.subject) &&
        split(new Search(pattern, args.subject, call), args.limit, args.flags)
      );
    },
  ),
  define('preg_grep', { pattern: p.string, array: p.array, flags: zero }, (args, call) => {
    const pattern = new Pattern(args.pattern, call.host);
    const stays = (value: PhpValue): boolean => {
      const subject = call.host.stringify(value);
      if (!pattern.accepts(subject)) throw new NotEvaluated('one of the subjects is not valid UTF-8');
      return (
        pattern.matches(new Search(pattern, subject, call).text, 1).length > 0 !==
        Boolean(args.flags & PregFlag.GREP_INVERT)
      );
    };
    return PhpArray.from([...args.array].filter(([, value]) => stays(value)));
  }),
  define('preg_quote', { str: p.string, delimiter: p.maybe(p.string) }, ({ str, delimiter }) => {
    const special = `.\\+*?[^$(){}=!><|:-#]${toBinary(delimiter ?? '').charAt(0)}`;
    const escape = (byte: string): string => {
      if (byte === '\0') return '\\000';
      return special.includes(byte) ? `\\${byte}` : byte;
    };
    return fromBinary(toBinary(str).replace(/./gs, escape));
  }),
];
