import { type Expression, type ExpressionOf, isName } from '../../php/ast';
import type { Answer } from '../../php/class-info';
import { evaluate } from './expressions';
import { classOf } from './members';
import type { Frame } from './reading';
import { isNull } from './values';

const PROXY = /^(?:Doctrine|ProxyManager|Symfony)\\.*\\(?:Proxy|LazyLoadingInterface|LazyObjectInterface)$/;

function instanceAnswer(frame: Frame, { operand, class: named }: ExpressionOf<'instanceof'>): Answer {
  if (!isName(named)) return 'unknown';
  // JMS writes a proxy as the class that it stands for.
  if (PROXY.test(named.resolved)) return 'no';
  const answers = evaluate({ ...frame, variables: new Map(frame.variables) }, operand).map(
    (option): Answer => {
      if (option.kind !== 'type') return 'unknown';
      if (isNull(option)) return 'no';
      const answer = classOf(frame.reading.project, option)?.isA(named.resolved) ?? 'unknown';
      return answer === 'no' && !option.isExact ? 'unknown' : answer;
    },
  );
  return answers.every((answer) => answer === answers[0]) ? (answers[0] ?? 'unknown') : 'unknown';
}

/** Whether a condition holds, as far as the class of an object decides it. Listeners pick their classes that way. */
export function holds(frame: Frame, node: Expression): Answer {
  if (node.kind === 'instanceof') return instanceAnswer(frame, node);
  if (node.kind === 'unary' && node.operator === '!')
    return ({ yes: 'no', no: 'yes', unknown: 'unknown' } as const)[holds(frame, node.operand)];
  if (node.kind !== 'binary' || !['&&', '||', 'and', 'or'].includes(node.operator)) return 'unknown';
  const [left, right] = [holds(frame, node.left), holds(frame, node.right)];
  const decisive = node.operator === '&&' || node.operator === 'and' ? 'no' : 'yes';
  if (left === decisive || right === decisive) return decisive;
  return left === right ? left : 'unknown';
}
