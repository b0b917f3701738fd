import { scalarToString } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { itemsOf, keyOf, textOf, type ValueNode } from '../../text/value-node';

/** Throws `NotEvaluated` where a part is unknown or an object. */
export function phpValueOf(node: ValueNode): PhpValue {
  if (node.kind === 'string') return node.string.text;
  if (node.kind === 'scalar') return node.value;
  if (node.kind !== 'array')
    throw new NotEvaluated(node.kind === 'unknown' ? node.reason : `an option is a ${node.className}`);
  const array = new PhpArray();
  for (const entry of node.entries) {
    const key = keyOf(entry);
    if (key === undefined) array.push(phpValueOf(entry.value));
    else array.set(key, phpValueOf(entry.value));
  }
  return array;
}

/** As PHP casts it, so null is the empty string. */
export function scalarText(node: ValueNode | undefined): string | undefined {
  return node?.kind === 'scalar' ? scalarToString(node.value) : textOf(node);
}

export function textsOf(node: ValueNode): string[] | undefined {
  const texts = itemsOf(node).map(scalarText);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}
