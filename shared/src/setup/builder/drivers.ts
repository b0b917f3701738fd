import { found } from '../../php/class-info';
import { argumentNode, flagOf, textOf, type ValueNode } from '../../text/value-node';
import {
  argumentOf,
  blocksMatching,
  callPlace,
  type CodeBlock,
  expressionsIn,
  methodCallsIn,
} from '../code/blocks';
import { readValue } from '../code/read-value';
import type { SerializerSetup } from '../serializer-setup';
import type { Naming } from '../settings';
import type { BuilderStep } from './trace';

const NAMING = 'JMS\\Serializer\\Naming\\';

export function namingOf(strategy: ValueNode | undefined): Naming {
  if (strategy?.kind !== 'object')
    return { kind: 'unknown', reason: 'The naming strategy is chosen at run time.' };
  const name = strategy.className;
  if (name === `${NAMING}IdenticalPropertyNamingStrategy`) return { kind: 'identical' };
  if (name === `${NAMING}SerializedNameAnnotationStrategy` || name === `${NAMING}CacheNamingStrategy`)
    return namingOf(strategy.entries[0]?.value);
  const [separator, lowerCase] = [
    argumentNode(strategy, 0, 'separator'),
    argumentNode(strategy, 1, 'lowerCase'),
  ];
  if (
    name !== `${NAMING}CamelCaseNamingStrategy` ||
    separator?.kind === 'unknown' ||
    lowerCase?.kind === 'unknown'
  ) {
    return { kind: 'unknown', reason: `The naming strategy is ${name}.` };
  }
  return { kind: 'camel_case', separator: textOf(separator) ?? '_', lowerCase: flagOf(lowerCase) ?? true };
}

/** A driver factory is used as it is given: the builder's naming and enum support do not reach its drivers. */
export function applyDriverFactory(setup: SerializerSetup, { block, call }: BuilderStep): void {
  const [origin, factory] = [callPlace(block, call), readValue(block, argumentOf(call, 0))];
  const className = factory?.kind === 'object' ? factory.className : '';
  const isJmsOwn = /^JMS\\Serializer\\Builder\\(Default|DocBlock)DriverFactory$/.test(className);
  if (!isJmsOwn)
    setup.addUnknown(
      'drivers',
      'The project makes its own metadata drivers; the default ones are assumed.',
      origin,
    );

  const path = isJmsOwn ? undefined : found(block.project.classes.find(className))?.summary.file.path;
  const blocks = path === undefined ? [block] : blocksMatching(block.project, path, /Driver|NamingStrategy/);
  const created = blocks.flatMap((owner) =>
    expressionsIn(owner.statements).flatMap((node) =>
      node.kind === 'new' ? [{ owner, node, name: node.class.resolved }] : [],
    ),
  );
  const naming = created.find(({ name }) => name.endsWith('NamingStrategy'));
  if (naming) setup.set({ naming: namingOf(readValue(naming.owner, naming.node)) }, origin);
  if (created.some(({ name }) => /\\DocBlockDriver(Factory)?$/.test(name)))
    setup.set({ docblockTypes: true }, origin);
  if (created.some(({ name }) => name.endsWith('\\EnumPropertiesDriver')))
    setup.set({ enumSupport: true }, origin);
  else if (isJmsOwn) setup.set({ enumSupport: isToldAboutEnums(block) }, origin);
}

function isToldAboutEnums(block: CodeBlock): boolean {
  return methodCallsIn(block.statements).some((call) => {
    const receiver = call.name === 'enableEnumSupport' ? readValue(block, call.object) : undefined;
    return receiver?.kind === 'object' && receiver.className.endsWith('DriverFactory');
  });
}
