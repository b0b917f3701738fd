/** What an expression in a mapping gives. */
import type { Condition } from '../../metadata/model';
import { parseExpression } from '../../runtime/expression-language/parse';
import type { ExpressionNode } from '../../runtime/expression-language/tree';
import { itemAt, withItem } from './arrays';
import { callOn, propertyOf } from './members';
import { binaryResult, scalarValue, unaryResult } from './operations';
import type { Reading } from './reading';
import { ANYTHING, either, EMPTY_ARRAY, mayBeNull, ofType, type Value, withoutNull } from './values';

/** `object` is the reading's subject. */
export function expressionValue(reading: Reading, { source, location }: Condition): Value {
  const { project } = reading;
  const valueOf = (node: ExpressionNode): Value => {
    switch (node.kind) {
      case 'constant':
        return scalarValue(node.value);
      case 'variable':
        return node.name === 'object' ? reading.subject : ANYTHING;
      case 'function':
        return node.name === 'is_granted' ? ofType('bool') : ANYTHING;
      case 'member': {
        const [object, args] = [valueOf(node.object), node.arguments?.map(valueOf)];
        const results = args
          ? withoutNull(object).map((option) => callOn(reading, option, node.name, args, new Map()))
          : [propertyOf(project, withoutNull(object), node.name)];
        return either(...results, node.nullsafe && mayBeNull(object) ? ofType('null') : []);
      }
      case 'index':
        return itemAt(valueOf(node.object), valueOf(node.index));
      case 'array':
        return node.items.reduce(
          (array, { key, value }) => withItem(array, key && valueOf(key), valueOf(value), location),
          EMPTY_ARRAY,
        );
      case 'unary':
        return unaryResult(node.operator, valueOf(node.operand));
      case 'binary':
        return binaryResult(node.operator, valueOf(node.left), valueOf(node.right));
      case 'conditional':
        return either(
          node.then ? valueOf(node.then) : withoutNull(valueOf(node.condition)),
          node.otherwise ? valueOf(node.otherwise) : ofType('null'),
        );
    }
  };
  reading.code.push(location);
  const { tree } = parseExpression(
    source,
    undefined,
    undefined,
    project.composer.installed.get('symfony/expression-language'),
  );
  return tree ? valueOf(tree) : ANYTHING;
}
