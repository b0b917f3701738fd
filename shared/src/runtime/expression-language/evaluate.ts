import { debugType } from '../coercion';
import { NotEvaluated, PhpThrow } from '../errors';
import { isCallable } from '../evaluator/calls/callables';
import { instanceMethod } from '../evaluator/calls/methods';
import { readProperty } from '../evaluator/code/access';
import type { Frame } from '../evaluator/frame';
import type { Interpreter } from '../evaluator/interpreter';
import { append, peekOffset, readOffset } from '../evaluator/values/offsets';
import { applyUnary, isTruthy } from '../evaluator/values/operators';
import { toArrayKey } from '../library/array-key';
import { known } from '../opaque';
import { PhpArray, PhpObject, type PhpValue } from '../value';
import { applyOperator, callBuiltIn } from './operations';
import { printNode } from './print';
import type { ExpressionNode, NodeOf } from './tree';

/** A function that the application registers, such as `is_granted`. */
export type ExpressionFunction = (
  args: readonly PhpValue[],
  variables: ReadonlyMap<string, PhpValue>,
) => PhpValue;

const MEMBER_ACCESS = 'Symfony\\Component\\ExpressionLanguage\\Node\\GetAttrNode';

/** Throws only `PhpThrow` or `NotEvaluated`; the latter also for a variable or function that was not given. */
export function evaluateExpression(
  tree: ExpressionNode,
  variables: ReadonlyMap<string, PhpValue>,
  interpreter: Interpreter,
  functions: ReadonlyMap<string, ExpressionFunction> = new Map(),
): PhpValue {
  return interpreter.bounded(() => new Evaluation(variables, interpreter, functions).value(tree));
}

class Evaluation {
  private readonly frame: Frame;

  constructor(
    private readonly variables: ReadonlyMap<string, PhpValue>,
    private readonly interpreter: Interpreter,
    private readonly functions: ReadonlyMap<string, ExpressionFunction>,
  ) {
    this.frame = interpreter.frameFor({ scope: MEMBER_ACCESS });
  }

  value(node: ExpressionNode): PhpValue {
    this.interpreter.spend(1);
    switch (node.kind) {
      case 'constant':
        return node.value;
      case 'variable':
        return this.variable(node.name);
      case 'function':
        return this.call(node);
      case 'member':
      case 'index':
        return this.chain(node, false) ?? null;
      case 'array':
        return this.array(node);
      case 'unary': {
        const operand = this.value(node.operand);
        return node.operator === '+'
          ? operand
          : applyUnary(node.operator === 'not' ? '!' : node.operator, operand, this.interpreter);
      }
      case 'binary':
        return this.binary(node);
      case 'conditional':
        // Symfony does evaluate the condition of `a ?: b` twice.
        if (this.holds(node.condition)) return this.value(node.then ?? node.condition);
        return node.otherwise ? this.value(node.otherwise) : null;
    }
  }

  private holds(node: ExpressionNode): boolean {
    return isTruthy(this.value(node));
  }

  private variable(name: string): PhpValue {
    const value = this.variables.get(name);
    if (value === undefined) throw new NotEvaluated(`The variable "${name}" is set by the application.`);
    return value;
  }

  private call({ name, arguments: written }: NodeOf<'function'>): PhpValue {
    const args = written.map((argument) => this.value(argument));
    const registered = this.functions.get(name);
    return registered ? registered(args, this.variables) : callBuiltIn(name, args, this.interpreter);
  }

  private array({ items }: NodeOf<'array'>): PhpArray {
    const array = new PhpArray();
    for (const item of items) {
      const key = item.key && this.value(item.key);
      const value = this.value(item.value);
      if (key === undefined) append(array, value);
      else array.set(toArrayKey(key, this.interpreter), value);
    }
    return array;
  }

  private binary(node: NodeOf<'binary'>): PhpValue {
    const { operator, left, right } = node;
    if (operator === '??') return known(this.chain(left, true)) ?? this.value(right);
    if (operator === 'or' || operator === '||') return this.holds(left) || this.holds(right);
    if (operator === 'and' || operator === '&&') return this.holds(left) && this.holds(right);
    return applyOperator(node, this.value(left), this.value(right), this.interpreter);
  }

  /** Undefined when a `?.` has cut the chain short. On the left of `??`, what is absent is null. */
  private chain(node: ExpressionNode, quiet: boolean): PhpValue | undefined {
    if (node.kind !== 'member' && node.kind !== 'index') return this.value(node);
    const object = known(this.chain(node.object, quiet));
    const toleratesNull = node.kind === 'member' ? node.nullsafe || (quiet && !node.arguments) : quiet;
    if (object === undefined || (object === null && toleratesNull)) return undefined;
    return node.kind === 'member' ? this.member(object, node, quiet) : this.element(object, node, quiet);
  }

  private member(object: PhpValue, node: NodeOf<'member'>, quiet: boolean): PhpValue {
    const { name } = node;
    if (!(object instanceof PhpObject)) {
      const action = node.arguments ? 'call method' : 'get property';
      throw new PhpThrow(
        'RuntimeException',
        `Unable to ${action} "${name}" of non-object "${printNode(node.object)}".`,
      );
    }
    if (!node.arguments) return readProperty(object, name, this.frame, quiet && 'coalesce');
    if (!isCallable(PhpArray.list([object, name]), this.frame)) {
      throw new PhpThrow(
        'RuntimeException',
        `Unable to call method "${name}" of object "${debugType(object)}".`,
      );
    }
    return instanceMethod(object, name, this.frame).call(
      { positional: node.arguments.map((argument) => this.value(argument)) },
      this.frame,
    );
  }

  private element(container: PhpValue, node: NodeOf<'index'>, quiet: boolean): PhpValue {
    if (!(container instanceof PhpArray) && !this.interpreter.isInstance(container, 'ArrayAccess')) {
      throw new PhpThrow(
        'RuntimeException',
        `Unable to get an item of non-array "${printNode(node.object)}".`,
      );
    }
    return (quiet ? peekOffset : readOffset)(container, this.value(node.index), this.interpreter);
  }
}
