import { locate } from '../../text/span';
import { flagOf, integerOf, isNull, textOf, type ValueNode } from '../../text/value-node';
import { argumentOf, callPlace, type CodeBlock, expressionsIn, methodCallsIn } from '../code/blocks';
import { textsOf } from '../code/node-values';
import { readValue } from '../code/read-value';
import { BUILDER_DEFAULTS, type SerializerSetup, type Settings } from '../serializer-setup';
import { applyOutputObject } from './output-objects';
import type { BuilderStep, BuilderTrace } from './trace';

/** The setters of the visitor factories, by the factory's short name and the method. */
const SETTERS = new Map<string, (first?: ValueNode, second?: ValueNode) => Partial<Settings>>([
  ['JsonSerialization setOptions', (flags) => ({ jsonEncodeFlags: integerOf(flags) })],
  ['JsonDeserialization setOptions', (flags) => ({ jsonDecodeFlags: integerOf(flags) })],
  [
    'XmlSerialization setDefaultRootName',
    (name, uri) => ({
      xmlRootName: textOf(name),
      ...(uri && !isNull(uri) && { xmlRootNamespace: textOf(uri) }),
    }),
  ],
  ['XmlSerialization setDefaultVersion', (version) => ({ xmlVersion: textOf(version) })],
  ['XmlSerialization setDefaultEncoding', (encoding) => ({ xmlEncoding: textOf(encoding) })],
  ['XmlSerialization setFormatOutput', (formats) => ({ xmlFormatOutput: flagOf(formats) })],
  ['XmlDeserialization setDoctypeWhitelist', (list) => ({ xmlDoctypeAllowList: list && textsOf(list) })],
]);

const DIRECTIONS = [
  { word: 'Serialization', setting: 'serializationFormats' },
  { word: 'Deserialization', setting: 'deserializationFormats' },
] as const;

/** Such as `JsonSerialization`, for an object of one of JMS's visitor factories. */
function factoryKind(value: ValueNode | undefined): string | undefined {
  return value?.kind === 'object' ? /^JMS\\.*\\(\w+)VisitorFactory$/.exec(value.className)?.[1] : undefined;
}

/** Setting one visitor drops the direction's other formats, and adding the defaults drops those set before. */
export function applyVisitors(setup: SerializerSetup, trace: BuilderTrace): void {
  const isFollowed = !setup.openParts.has('builder');
  for (const { word, setting } of DIRECTIONS) {
    const lastDefaults = trace.steps.findLastIndex(({ call }) => call.name === `addDefault${word}Visitors`);
    const given = trace.steps.slice(lastDefaults + 1).filter(({ call }) => call.name === `set${word}Visitor`);
    for (const step of given) noteOwnVisitor(setup, step);
    const [first] = given;
    if (first || !isFollowed) for (const block of trace.blocks) applyFactories(setup, block, word);
    const formats = given.map(({ block, call }) => textOf(readValue(block, argumentOf(call, 0, 'format'))));
    const isCertain = isFollowed && !formats.includes(undefined) && !given.some((step) => step.isConditional);
    const kept = BUILDER_DEFAULTS[setting].filter((format) => formats.includes(format));
    if (first && lastDefaults < 0 && isCertain)
      setup.set({ [setting]: kept }, callPlace(first.block, first.call));
  }
}

function noteOwnVisitor(setup: SerializerSetup, { block, call }: BuilderStep): void {
  const format = textOf(readValue(block, argumentOf(call, 0, 'format')));
  const factory = readValue(block, argumentOf(call, 1, 'visitor'));
  const isOtherFormat = format !== undefined && !BUILDER_DEFAULTS.serializationFormats.includes(format);
  if (isOtherFormat || (factory?.kind === 'object' && factory.className.startsWith('JMS\\Serializer\\')))
    return;
  const message = `The visitor given to ${call.name}() is not run; JMS's own is assumed.`;
  setup.addUnknown('output', message, callPlace(block, call));
}

function applyFactories(setup: SerializerSetup, block: CodeBlock, direction: string): void {
  const isMeant = (kind: string | undefined): boolean => kind?.replace(/^Json|^Xml/, '') === direction;
  for (const node of expressionsIn(block.statements)) {
    const factory = node.kind === 'new' ? readValue(block, node) : undefined;
    if (factory && isMeant(factoryKind(factory)))
      applyOutputObject(setup, factory, locate(block.file.path, node));
  }
  for (const call of methodCallsIn(block.statements)) {
    const kind = call.name.startsWith('set') ? factoryKind(readValue(block, call.object)) : undefined;
    const setter = isMeant(kind) ? SETTERS.get(`${kind} ${call.name}`) : undefined;
    const changes = setter?.(readValue(block, argumentOf(call, 0)), readValue(block, argumentOf(call, 1)));
    if (changes) setup.setIfKnown(changes, `${call.name}()`, callPlace(block, call));
  }
}
