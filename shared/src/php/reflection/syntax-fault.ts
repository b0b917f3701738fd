import type { SyntaxFault } from '../../text/span';
import type { ClassSummary } from '../summary';

/** The first syntax error inside a declaration, which may hide some of its members. */
export function syntaxFaultIn({ file, start, end }: ClassSummary): SyntaxFault | undefined {
  return file.faults.find(({ span }) => start <= span.start && span.start <= end);
}
