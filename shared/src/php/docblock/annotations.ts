import type { SyntaxProblem } from '../../text/span';
import type { Name } from '../ast';
import { search } from '../scan/skip';
import type { Attribute, Comment, NameScope } from '../summary';
import { docName, importedIn } from './doc-names';
import { contentOf, DocTokens, stringEnd } from './doc-tokens';
import { IGNORED_TAGS } from './ignored-tags';
import { ValueReader } from './values';

/** Its span starts at the `@`, its name's after it. */
export interface Annotation extends Attribute {
  /** False for a name that is neither imported nor written in full. */
  readonly imported: boolean;
}

export interface AnnotationProblem extends SyntaxProblem {
  readonly annotation?: Name;
}

export interface Annotations {
  readonly annotations: Annotation[];
  /** At most one for each annotation: where Doctrine's parser throws. */
  readonly problems: AnnotationProblem[];
}

/** Doctrine starts at the first such `@`. From there on, quotes hide what lies between them, even in prose. */
const FIRST_TAG = /[ \t*]@/;
const QUOTE_OR_TAG = /"|(?<=[\s*"])@([a-z_\\](?:[\w:\\]*[a-z_]\d*)?)(-(?!\d))?/gi;
/** Beyond that many, a docblock is not half-typed but something else. */
const MAX_PROBLEMS = 100;

/** An import turns even a tag such as `@since` into an annotation, if the imported class is one. */
function isPlainTag(written: string, scopes: readonly NameScope[]): boolean {
  return (
    IGNORED_TAGS.has(written) && !/Annotation|Mapping|Constraints/.test(importedIn(scopes, written) ?? '')
  );
}

/** `scopes` in order of precedence: for a trait's member, the trait's and then the using class's. */
export function readAnnotations(comment: Comment, scopes: readonly NameScope[]): Annotations {
  const result: Annotations = { annotations: [], problems: [] };
  let at = comment.text.search(FIRST_TAG) + 1;
  if (at === 0) return result;
  const content = contentOf(comment);

  for (let match; result.problems.length < MAX_PROBLEMS && (match = search(QUOTE_OR_TAG, content, at));) {
    const [whole, written, dash] = match;
    at = match.index + whole.length;
    if (written === undefined) at = stringEnd(content, match.index) ?? at;
    if (written === undefined || dash || isPlainTag(written, scopes)) continue;

    const start = comment.start + match.index;
    const name = docName(scopes, written, { start: start + 1, end: comment.start + at });
    const read = (
      singleLineStrings: boolean,
    ): Pick<Attribute, 'arguments' | 'end'> & { problem?: SyntaxProblem } => {
      const tokens = new DocTokens(content, comment.start, at, singleLineStrings);
      const reader = new ValueReader(tokens, scopes);
      return { arguments: reader.arguments(), end: tokens.previousEnd, problem: reader.problem };
    };
    const strict = read(false);
    const { arguments: values, end, problem = strict.problem } = strict.problem ? read(true) : strict;
    const imported = importedIn(scopes, written) !== undefined;
    result.annotations.push({
      start,
      end,
      spelling: 'annotation',
      name,
      arguments: values,
      complete: !problem,
      imported,
    });
    if (problem) result.problems.push({ ...problem, annotation: name });
    at = end - comment.start;
  }
  return result;
}
