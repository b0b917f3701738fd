import { rememberingLast } from '../../incremental/memoized';
import { matchFrom } from '../../text/match';
import type { SyntaxFault } from '../../text/span';
import type { Argument, Name } from '../ast';
import type { Attribute, Comment, NameScope } from '../summary';
import { docName, importedIn } from './doc-names';
import { contentOf, DocTokens, stringEnd } from './doc-tokens';
import { IGNORED_TAGS } from './ignored-tags';
import { ValueReader } from './values';

interface DocblockFault extends SyntaxFault {
  readonly annotation?: Name;
}

export interface Annotations {
  /** The span of each starts at the `@`, its name's after it. */
  readonly annotations: Attribute[];
  /** At most one for each annotation: where Doctrine's parser throws. */
  readonly faults: DocblockFault[];
}

interface Call {
  readonly values: readonly Argument[];
  readonly end: number;
  readonly fault: SyntaxFault | undefined;
}

/** Doctrine starts at the first such `@`. From there on, quotes hide what lies between them, even in prose. */
const FIRST_TAG = /[ \t*]@/;
const QUOTE_OR_TAG = /"|@([a-z_\\](?:[\w:\\]*[a-z_]\d*)?\\?)((?<!\\)-(?!\d))?/gi;
const USUAL_TAGS = 'var|param|return|throws|package|subpackage|category|author|copyright|license|see';
const USUAL_TAG = new RegExp(`^(?:${USUAL_TAGS})$`, 'i');
const OTHER_TAG = new RegExp(String.raw`@(?<=[\s*"]@)(?!(?:${USUAL_TAGS})\s)`);
const STRAY_BYTE = /[\udc80-\udcff]/gu;
const BEFORE_TAG = /[\s*"]/;
/** Beyond that many, a docblock is not half-typed but something else. */
const MAX_FAULTS = 100;

/** An import turns even a tag such as `@since` into an annotation, if the imported class is one. */
function isPlainTag(written: string, scopes: readonly NameScope[]): boolean {
  if (!IGNORED_TAGS.has(written)) return false;
  const imported = importedIn(scopes, written);
  return imported === undefined || !/Annotation|Mapping|Constraints/.test(imported);
}

function readCall(tokens: DocTokens, scopes: readonly NameScope[]): Call {
  const reader = new ValueReader(tokens, scopes);
  return { values: reader.arguments(), end: tokens.previousEnd, fault: reader.fault };
}

/** Text that Doctrine rejects is read once more, as half-typed. */
function readCallAfter(name: Name, content: string, base: number, scopes: readonly NameScope[]): Call {
  const strict = readCall(new DocTokens(content, base, name.end, false), scopes);
  if (name.written.endsWith('\\')) {
    return { ...strict, fault: { span: name, message: 'Expected a name after the backslash.' } };
  }
  if (!strict.fault) return strict;
  const lenient = readCall(new DocTokens(content, base, name.end, true), scopes);
  return { ...lenient, fault: lenient.fault ?? strict.fault };
}

/** Where a byte that is not UTF-8 follows the first tag. Doctrine's lexer then finds no annotation in the whole docblock. */
export function strayByteIn({ start, text }: Comment): number | undefined {
  const firstTag = text.search(FIRST_TAG);
  const stray = firstTag < 0 ? null : matchFrom(STRAY_BYTE, text, firstTag);
  return stray ? start + stray.index : undefined;
}

/** As in most docblocks. It may say no although all tags are plain. */
export function hasOnlyPlainTags(text: string, scopes: readonly NameScope[]): boolean {
  return !OTHER_TAG.test(text) && !scopes.some(importsUsualTag);
}

const importsUsualTag = rememberingLast(({ imports }: NameScope) =>
  imports.some(({ alias }) => USUAL_TAG.test(alias)),
);

/** `scopes` in order of precedence: for a trait's member, the trait's and then the using class's. */
export function readAnnotations(comment: Comment, scopes: readonly NameScope[]): Annotations {
  const annotations: Attribute[] = [];
  const faults: DocblockFault[] = [];
  if (hasOnlyPlainTags(comment.text, scopes)) return { annotations, faults };
  let at = comment.text.search(FIRST_TAG) + 1;
  const content = at === 0 || strayByteIn(comment) !== undefined ? '' : contentOf(comment);

  for (let match; faults.length < MAX_FAULTS && (match = matchFrom(QUOTE_OR_TAG, content, at));) {
    const [whole, written, dash] = match;
    at = match.index + whole.length;
    if (written === undefined) {
      at = stringEnd(content, match.index) ?? at;
      continue;
    }
    const standsAlone = BEFORE_TAG.test(content.charAt(match.index - 1));
    if (!standsAlone || dash || isPlainTag(written, scopes)) continue;

    const start = comment.start + match.index;
    const name = docName(scopes, written, { start: start + 1, end: comment.start + at });
    const { values, end, fault } = readCallAfter(name, content, comment.start, scopes);
    annotations.push({
      start,
      end,
      spelling: 'annotation',
      name,
      arguments: values,
      complete: !fault,
    });
    if (fault) faults.push({ ...fault, annotation: name });
    at = end - comment.start;
  }
  return { annotations, faults };
}
