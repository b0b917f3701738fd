import { LIBRARY_FUNCTIONS } from '../../../metadata/expressions';
import { type ClassInfo, found } from '../../../php/class-info';
import { parseExpression } from '../../../runtime/expression-language/parse';
import { type ExpressionNode, nodesOf } from '../../../runtime/expression-language/tree';

const FUNCTIONS = [...LIBRARY_FUNCTIONS, 'constant'];
/** A wrapper that is misspelt, stands apart from its parenthesis, or is never closed. */
const BOTCHED_WRAPPERS = [/^\s*(?:exp|expr|expression)\s*\((.+)\)\s*$/is, /^\s*expr\((.+)$/s];

/** `object.json` may well be a file's name, so a property counts only if the class has it, or its getter. */
function isCode(node: ExpressionNode, info: ClassInfo | undefined): boolean {
  if (node.kind === 'function') return FUNCTIONS.includes(node.name);
  if (node.kind !== 'member' || node.object.kind !== 'variable') return false;
  if (node.arguments) return ['object', 'context'].includes(node.object.name);
  const member = info && (found(info.findProperty(node.name)) ?? found(info.findMethod(`get${node.name}`)));
  return node.object.name === 'object' && member !== undefined;
}

/** The expression that the author of a plain string most likely meant. */
export function meantExpression(text: string, info: ClassInfo | undefined): string | undefined {
  const unwrapped = BOTCHED_WRAPPERS.map((wrapper) => wrapper.exec(text)?.[1]).find(Boolean);
  const source = (unwrapped ?? text).trim();
  const { tree } = parseExpression(source);
  const isExpression = tree && (unwrapped !== undefined || nodesOf(tree).some((node) => isCode(node, info)));
  return isExpression ? source.replace(/\s*\n\s*/g, ' ') : undefined;
}
