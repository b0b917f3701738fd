import type { SyntaxFault } from '../text/span';
import type { Token } from './lexer';
import type { Refusal } from './read-type';
import { MAX_DEPTH, nodesIn, type TypeNode } from './tree';

/** Says in plain words why JMS refuses a type, on the part that is to blame. */
export function explainRefusal(text: string, refusal: Refusal, root: TypeNode | undefined): SyntaxFault {
  if (refusal.kind === 'too-deep') {
    return { span: refusal.found, message: `The type is nested more than ${MAX_DEPTH} levels deep.` };
  }
  if (refusal.kind === 'not-a-type') {
    return { span: refusal.found, message: 'A type starts with a name, not with a value.' };
  }
  const nodes = nodesIn(root);
  const openString = nodes.find((node) => node.kind === 'string' && !node.closed);
  if (openString) return { span: openString, message: 'This quote is never closed.' };

  const phpDocList = /(?<![\w\\])[\w\\]+\s*\[\s*\]/.exec(text);
  if (phpDocList && (!refusal.found || refusal.found.start >= phpDocList.index)) {
    const span = { start: phpDocList.index, end: phpDocList.index + phpDocList[0].length };
    return { span, message: 'JMS writes a list as "array<T>", not as "T[]".' };
  }
  if (refusal.found) return { span: refusal.found, message: unexpected(text, refusal.found, refusal) };

  const open = nodes.findLast((node) => 'brackets' in node && node.brackets?.closed === false);
  if (!open) return { span: { start: 0, end: text.length }, message: 'The type is empty.' };
  return {
    span: open,
    message: open.kind === 'list' ? 'A closing "]" is missing.' : 'A closing ">" is missing.',
  };
}

function unexpected(text: string, found: Token, refusal: Refusal & { kind: 'unexpected' }): string {
  const written = text.slice(found.start, found.end);
  if (written.startsWith('|')) return 'JMS has no "|" in types.';
  if (written.endsWith('?')) return 'JMS has no "?" in types: every type accepts null.';
  if (/^[-:./]/.test(written)) return `Text with "${written}", such as a date format, must be in quotes.`;
  if (refusal.expected) return `Expected "," or a closing bracket before "${written}".`;
  return `Expected a type or a value, but found "${written}".`;
}
