import { derivedByKey } from '../../incremental/derived';
import { isThis, type Expression } from '../../php/ast';
import type { Project } from '../../project/project';
import { locate } from '../../text/span';
import { computedString, recordNode, textOf, type ValueNode } from '../../text/value-node';
import { argumentOf, blocksMatching, type CodeBlock, type MethodCall, methodCallsIn } from '../code/blocks';
import { readValue } from '../code/read-value';
import { assignedValue } from '../code/variables';
import { SUBSCRIBER_WORDS } from './subscribers';
import type { Subscription } from './subscription';
import { TAG_PREFIX } from './tags';

/**
 * Each new word costs a search of all files, and `addListener` is common in Symfony code. So a call on JMS's
 * dispatcher is found by the name of its class or its service, which are searched for anyway.
 */
export const CALL_WORDS = [
  'registerHandler',
  'registerSubscribingHandler',
  'configureListeners',
  ...SUBSCRIBER_WORDS,
  TAG_PREFIX,
];

const ABOUT_JMS =
  /JMS\\Serializer|Hateoas\\|configure(Handlers|Listeners)|jms_serializer\.(event_dispatcher|handler_registry)/;
const REGISTERS = /registerHandler|registerSubscribingHandler|addListener|addSubscriber/;

export interface RegisteringCalls {
  readonly subscriptions: readonly Subscription[];
  /** The classes given to `registerSubscribingHandler()` and `addSubscriber()`, in order. */
  readonly subscribers: readonly string[];
}

export const registeringCalls = derivedByKey((project: Project, path): RegisteringCalls => {
  const text = project.files.text(path) ?? '';
  const mayRegister = REGISTERS.test(text) && ABOUT_JMS.test(text);
  const calls = (mayRegister ? blocksMatching(project, path, REGISTERS) : []).flatMap((block) =>
    methodCallsIn(block.statements).map((call) => ({ block, call })),
  );
  return {
    subscriptions: calls.flatMap(({ block, call }) => subscriptionOf(block, call) ?? []),
    subscribers: calls
      .filter(({ call }) => call.name === 'registerSubscribingHandler' || call.name === 'addSubscriber')
      .flatMap(({ block, call }) => classOf(block, argumentOf(call, 0)) ?? []),
  };
});

function classOf(block: CodeBlock, object: Expression | undefined): string | undefined {
  if (object && isThis(object)) return block.source?.name;
  const value = readValue(block, object);
  return value?.kind === 'object' ? value.className : textOf(value);
}

/** A closure, `[$object, 'method']`, `$object->method(...)` or an object with `__invoke()`. */
function callableOf(
  block: CodeBlock,
  written: Expression | undefined,
): Pick<Subscription, 'className' | 'creation' | 'closure'> & { method?: ValueNode } {
  const node = written?.kind === 'variable' ? assignedValue(block, written) : written;
  const of = (
    object: Expression | undefined,
    method: ValueNode | undefined,
  ): ReturnType<typeof callableOf> => ({
    className: classOf(block, object),
    creation:
      object?.kind === 'new' || object?.kind === 'variable' ? locate(block.file.path, object) : undefined,
    method,
  });
  if (node?.kind === 'closure') return { className: undefined, closure: locate(block.file.path, node) };
  if (node?.kind === 'array') return of(node.items[0]?.value, readValue(block, node.items[1]?.value));
  if (node?.kind === 'new') return of(written, computedString('__invoke', node));
  if (
    node?.kind === 'method-call' &&
    node.firstClass &&
    typeof node.name === 'string' &&
    !isThis(node.object)
  )
    return of(node.object, computedString(node.name, node));
  return { className: undefined };
}

function subscriptionOf(block: CodeBlock, call: MethodCall): Subscription | undefined {
  const argument = (position: number, name: string): ValueNode | undefined =>
    readValue(block, argumentOf(call, position, name));
  const calling = (
    kind: Subscription['kind'],
    callable: Expression | undefined,
    fields: Record<string, ValueNode | undefined>,
  ): Subscription => {
    const { method, ...callee } = callableOf(block, callable);
    return {
      kind,
      via: 'call',
      entry: recordNode(call, { ...fields, method }),
      path: block.file.path,
      ...callee,
    };
  };
  // Other libraries have methods of these names, with other parameters.
  if (call.name === 'registerHandler' && call.arguments.length === 4) {
    const fields = {
      direction: argument(0, 'direction'),
      type: argument(1, 'typeName'),
      format: argument(2, 'format'),
    };
    return calling('handler', argumentOf(call, 3, 'handler'), fields);
  }
  const event = call.name === 'addListener' ? argument(0, 'eventName') : undefined;
  if (!textOf(event)?.startsWith('serializer.')) return undefined;
  return calling('listener', argumentOf(call, 1, 'callable'), {
    event,
    class: argument(2, 'class'),
    format: argument(3, 'format'),
    interface: argument(4, 'interface'),
  });
}
