import { derivedByKey } from '../../incremental/derived';
import { isName } from '../../php/ast';
import { type ClassInfo, found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { PhpObject } from '../../runtime/value';
import {
  arrayNode,
  entriesOf,
  itemsOf,
  keyOf,
  relocated,
  textOf,
  unknownNode,
  valueAt,
  type Entry,
  type ValueNode,
} from '../../text/value-node';
import { type CodeBlock, expressionsIn, methodBlock } from '../code/blocks';
import { computedValue } from '../code/computed-value';
import { readValue } from '../code/read-value';
import type { Subscription } from './subscription';

const CONTRACTS = [
  {
    kind: 'handler',
    method: 'getSubscribingMethods',
    interface: 'JMS\\Serializer\\Handler\\SubscribingHandlerInterface',
  },
  {
    kind: 'listener',
    method: 'getSubscribedEvents',
    interface: 'JMS\\Serializer\\EventDispatcher\\EventSubscriberInterface',
  },
] as const;

/** Files with one of these may declare a subscriber. */
export const SUBSCRIBER_WORDS = [
  'getSubscribingMethods',
  'JMS\\Serializer\\Handler',
  'JMS\\Serializer\\EventDispatcher',
  'JMS\\Serializer\\{',
];

function contractsOf(info: ClassInfo): (typeof CONTRACTS)[number][] {
  return CONTRACTS.filter((contract) => {
    const answer = info.isA(contract.interface);
    // Symfony's own subscribers have a getSubscribedEvents() too.
    return (
      answer === 'yes' ||
      (contract.kind === 'handler' && answer === 'unknown' && found(info.findMethod(contract.method)))
    );
  });
}

/** The classes that the files declare, and the project's classes that inherit from a subscriber among them. */
export function classesAround(project: Project, paths: readonly string[]): Set<ClassInfo> {
  const classes = new Set(paths.flatMap((path) => project.classes.declaredIn(path)));
  for (const info of classes) {
    if (contractsOf(info).length === 0 && !found(info.findMethod('getSubscribingMethods'))) continue;
    for (const heir of project.classes.directSubtypes(info.name)) classes.add(heir);
  }
  return classes;
}

export const subscriptionsOfClass = derivedByKey((project: Project, className): readonly Subscription[] => {
  const info = found(project.classes.find(className));
  if (info?.summary.kind !== 'class' || info.summary.abstract) return [];
  return contractsOf(info).flatMap(({ kind, method: methodName }) => {
    const method = found(info.findMethod(methodName));
    if (!method?.summary.body) return [];
    const block = methodBlock(project, method.source, method.summary);
    const computed = computedValue(project, method.summary.nameSpan, (php) => {
      const entries = php.callStatic(info.name, methodName, []);
      return entries instanceof PhpObject ? php.callValue('iterator_to_array', [entries, false]) : entries;
    });
    const borrowed = borrowedEntries(project, block, methodName);
    return entriesFrom(block, computed, borrowed).map((entry) => ({
      kind,
      via: 'subscriber',
      entry,
      path: block.file.path,
      className: info.name,
      ...(borrowed.includes(entry) && { isBorrowed: true }),
    }));
  });
});

/** The evaluator knows the values and the source their places. Where it gives up, the source alone must do. */
function entriesFrom(block: CodeBlock, computed: ValueNode, borrowed: readonly ValueNode[]): ValueNode[] {
  const written = writtenEntries(block);
  if (computed.kind === 'array') {
    return itemsOf(computed).map(
      (entry) => borrowed.find((other) => isSameEntry(entry, other)) ?? placed(entry, written),
    );
  }
  const hasOtherSources =
    written.length === 0 || expressionsIn(block.statements).some(({ kind }) => kind.endsWith('-call'));
  return hasOtherSources ? [...written, unknownNode(computed, 'It could not be evaluated.')] : written;
}

/** The entries that are taken over from one of JMS's own subscribers, placed at that call. */
function borrowedEntries(project: Project, block: CodeBlock, method: string): ValueNode[] {
  return expressionsIn(block.statements).flatMap((node) => {
    if (node.kind !== 'static-call' || node.name !== method || !isName(node.class)) return [];
    const lender = node.class.resolved;
    if (!lender.startsWith('JMS\\Serializer\\')) return [];
    return itemsOf(computedValue(project, node, (php) => php.callStatic(lender, method, [])));
  });
}

function isSameEntry(a: ValueNode, b: ValueNode): boolean {
  return entriesOf(a).length === entriesOf(b).length && entriesOf(b).every((field) => agrees(a, field));
}

/** Whether an entry has a field's key and, where that is known, its value. */
function agrees(entry: ValueNode, field: Entry): boolean {
  const value = valueAt(entry, keyOf(field) ?? '');
  if (!value || field.value.kind === 'unknown') return value !== undefined;
  return field.value.kind === 'scalar'
    ? value.kind === 'scalar' && value.value === field.value.value
    : textOf(value) === textOf(field.value);
}

function writtenEntries(block: CodeBlock): ValueNode[] {
  return expressionsIn(block.statements)
    .filter(
      (node) =>
        node.kind === 'array' &&
        node.items.some(
          ({ key }) =>
            key?.kind === 'string' && /^(type|event|method|direction|format)$/.test(key.string.text),
        ),
    )
    .map((node) => readValue(block, node));
}

function placed(entry: ValueNode, written: readonly ValueNode[]): ValueNode {
  const literal = written.find((candidate) => isSameEntry(entry, candidate));
  if (!literal) return entry;
  return arrayNode(
    literal,
    entriesOf(literal).map((field) => {
      const value = valueAt(entry, keyOf(field) ?? '');
      return value && field.value.kind === 'unknown'
        ? { key: field.key, value: relocated(value, field.value) }
        : field;
    }),
  );
}
