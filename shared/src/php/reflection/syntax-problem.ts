import type { SyntaxProblem } from '../../text/span';
import type { ClassSummary } from '../summary';

/** The first syntax error inside a declaration, which may hide some of its members. */
export function syntaxProblemIn({ file, start, end }: ClassSummary): SyntaxProblem | undefined {
  return file.problems.find(({ span }) => start <= span.start && span.start <= end);
}
