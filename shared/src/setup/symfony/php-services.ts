import type { Expression } from '../../php/ast';
import {
  arrayNode,
  computedString,
  entriesOf,
  recordNode,
  unknownNode,
  type Entry,
  type ValueNode,
} from '../../text/value-node';
import { argumentOf, type CodeBlock, isMethodCall, type MethodCall } from '../code/blocks';
import { readValue } from '../code/read-value';
import { assignedValue } from '../code/variables';

const DEFINING_METHODS = new Set([
  'set',
  'register',
  'autowire',
  'get',
  'getDefinition',
  'findDefinition',
  'instanceof',
]);

/** What one call says about a service, in the shape of an entry under YAML's `services`. */
export function serviceDefinedBy(block: CodeBlock, call: MethodCall): Entry | undefined {
  const [key, second] = [0, 1].map((position) => argumentOf(call, position));
  switch (call.name) {
    case 'alias':
    case 'setAlias':
      return { key: readValue(block, key), value: recordNode(call, { alias: readValue(block, second) }) };
    case 'set':
    case 'register':
      return { key: readValue(block, key), value: recordNode(call, { class: readValue(block, second) }) };
    case 'tag':
    case 'addTag': {
      const name = readValue(block, key);
      const attributes = readValue(block, second);
      if (!name) return undefined;
      const unread = attributes?.kind === 'unknown' ? [{ key: attributes, value: attributes }] : [];
      const span = { start: key?.start ?? call.start, end: call.end };
      const tag = arrayNode(span, [
        { key: computedString('name', name), value: name },
        ...entriesOf(attributes),
        ...unread,
      ]);
      const { id, className } = serviceBehind(block, call.object);
      return {
        key: id,
        value: recordNode(call, { class: className, tags: arrayNode(call, [{ value: tag }]) }),
      };
    }
    case 'arg':
    case 'args':
    case 'addArgument':
    case 'setArgument':
    case 'setArguments': {
      const { id, className } = serviceBehind(block, call.object);
      return {
        key: id,
        value: recordNode(call, { class: className, arguments: readValue(block, second ?? key) }),
      };
    }
    default:
      return undefined;
  }
}

/** Walks back along a chain of calls to the one that names the service. */
function serviceBehind(block: CodeBlock, receiver: Expression): { id: ValueNode; className?: ValueNode } {
  let link: Expression | undefined = receiver;
  while (link) {
    if (link.kind === 'new')
      return { id: readValue(block, argumentOf(link, 0)) ?? unknownNode(link, 'It has no class.') };
    if (isMethodCall(link) && DEFINING_METHODS.has(link.name) && link.arguments[0]) {
      return {
        id: readValue(block, link.arguments[0].value),
        className: readValue(block, argumentOf(link, 1, 'class')),
      };
    }
    link =
      link.kind === 'variable' ? assignedValue(block, link) : isMethodCall(link) ? link.object : undefined;
  }
  return { id: unknownNode(receiver, 'The service is computed at run time.') };
}
