import { resolvePath } from '../../project/paths';
import { locate, type Location } from '../../text/span';
import {
  argumentNode,
  computedString,
  entriesOf,
  flagOf,
  keyOf,
  textOf,
  type ValueNode,
} from '../../text/value-node';
import { argumentOf, callPlace, methodCallsIn } from '../code/blocks';
import { scalarText, textsOf } from '../code/node-values';
import { readValue } from '../code/read-value';
import {
  DOCTRINE_CONSTRUCTOR,
  type SerializerSetup,
  type Settings,
  UNSERIALIZE_CONSTRUCTOR,
} from '../serializer-setup';
import type { ContextDefaults } from '../settings';
import { namingOf } from './drivers';
import type { BuilderStep } from './trace';

/** Matches code that may set up a builder; other methods of the same file are not parsed. */
export const BUILDER_CODE =
  /Builder\b|MetadataDir|NamingStrategy|EnumSupport|DocBlockType|InterfaceMetadata|DriverFactory|VisitorFactory|ContextFactory|ExpressionEvaluator|ExpressionContextVariable|(Date|Uid|Enum)Handler|configure(Handlers|Listeners)|addDefault|setObjectConstructor/;

interface BuilderCall extends BuilderStep {
  readonly setup: SerializerSetup;
  readonly origin: Location;
  argument(position: number, name?: string): ValueNode | undefined;
}

function sets(changes: (call: BuilderCall) => Partial<Settings>): (call: BuilderCall) => void {
  return (call) => call.setup.set(changes(call), call.origin);
}

/** A switch that is computed counts as on, because what it enables is then no mistake. */
function isOn({ argument }: BuilderCall): boolean {
  return flagOf(argument(0)) ?? true;
}

const BUILDER_METHODS = new Map<string, (call: BuilderCall) => void>([
  ['addMetadataDir', addOneDirectory],
  ['replaceMetadataDir', addOneDirectory],
  ['addMetadataDirs', addManyDirectories],
  ['setMetadataDirs', addManyDirectories],
  ['setPropertyNamingStrategy', sets(({ argument }) => ({ naming: namingOf(argument(0)) }))],
  ['enableEnumSupport', sets((call) => ({ enumSupport: isOn(call) }))],
  ['setDocBlockTypeResolver', sets((call) => ({ docblockTypes: isOn(call) }))],
  ['includeInterfaceMetadata', sets((call) => ({ includeInterfaces: isOn(call) }))],
  ['setExpressionEvaluator', sets(({ argument }) => ({ expressionVariables: variablesOf(argument(0)) }))],
  ['setObjectConstructor', setObjectConstructor],
  ['setAccessorStrategy', replaces('accessor strategy')],
  ['setTypeParser', replaces('type parser')],
  ['setContextVariable', addExpressionVariable],
  ['setExpressionContextVariable', addExpressionVariable],
  ['setSerializationContextFactory', sets((call) => ({ serializationContext: contextOf(call) }))],
  ['setDeserializationContextFactory', sets((call) => ({ deserializationContext: contextOf(call) }))],
]);

/** The setters of a context. An argument that cannot be read gives `undefined`. */
const CONTEXT_METHODS = new Map<string, (value: ValueNode | undefined) => ContextDefaults>([
  ['setGroups', (groups) => ({ groups: groups && textsOf(groups) })],
  ['setVersion', (version) => ({ version: scalarText(version) })],
  ['setSerializeNull', (flag) => ({ serializeNull: flagOf(flag) })],
  ['enableMaxDepthChecks', () => ({ maxDepthChecks: true })],
]);

export function applyBuilderCall(setup: SerializerSetup, step: BuilderStep): void {
  const { block, call } = step;
  const argument: BuilderCall['argument'] = (position, name) =>
    readValue(block, argumentOf(call, position, name));
  BUILDER_METHODS.get(call.name)?.({ ...step, setup, origin: callPlace(block, call), argument });
}

function replaces(part: string): (call: BuilderCall) => void {
  return ({ setup, origin, argument }) => {
    const given = argument(0);
    if (given?.kind === 'object' && given.className.startsWith('JMS\\Serializer\\')) return;
    setup.addUnknown('output', `The builder's ${part} is not run; JMS's own is assumed.`, origin);
  };
}

function setObjectConstructor({ setup, block, call, origin, argument }: BuilderCall): void {
  const [written, value] = [argumentOf(call, 0, 'constructor'), argument(0, 'constructor')];
  const className = value?.kind === 'object' ? value.className : undefined;
  if (className === DOCTRINE_CONSTRUCTOR) {
    const strategy = argumentNode(value, 2, 'fallbackStrategy');
    return setup.set({ missingEntity: textOf(strategy) ?? 'null' }, origin);
  }
  const creation = written && locate(block.file.path, written);
  setup.set(
    { objectConstructor: className === UNSERIALIZE_CONSTRUCTOR ? undefined : { className, creation } },
    origin,
  );
}

function addOneDirectory(call: BuilderCall): void {
  const prefix = call.argument(1, 'namespacePrefix') ?? computedString('', call.origin);
  addDirectory(call, textOf(prefix), call.argument(0, 'dir'));
}

function addManyDirectories(call: BuilderCall): void {
  if (call.call.name === 'setMetadataDirs' && !call.isConditional) call.setup.directories.length = 0;
  const map = call.argument(0);
  if (map?.kind !== 'array') addDirectory(call, undefined, undefined);
  for (const entry of entriesOf(map)) addDirectory(call, keyOf(entry), entry.value);
}

function addDirectory(
  { setup, block, origin }: BuilderCall,
  prefix: string | undefined,
  directory: ValueNode | undefined,
): void {
  const written = textOf(directory);
  const path = written === undefined ? undefined : resolvePath(block.project.root, written);
  // A relative path depends on the working directory, and a path that is not there may be misread.
  const isCertain = path !== undefined && block.project.files.kindOf(path) === 'directory';
  if (isCertain && prefix !== undefined) setup.addDirectory({ prefix, path, origin });
  else setup.addUnknown('directories', 'A metadata directory is computed at run time.', origin);
}

function variablesOf(evaluator: ValueNode | undefined): string[] | undefined {
  if (
    evaluator?.kind !== 'object' ||
    evaluator.className !== 'JMS\\Serializer\\Expression\\ExpressionEvaluator'
  )
    return undefined;
  const context = argumentNode(evaluator, 1, 'context');
  return context?.kind === 'unknown' ? undefined : entriesOf(context).flatMap((entry) => keyOf(entry) ?? []);
}

function addExpressionVariable({ setup, origin, argument }: BuilderCall): void {
  const [known, name] = [setup.settings.expressionVariables, textOf(argument(0))];
  setup.set({ expressionVariables: known && name !== undefined ? [...known, name] : undefined }, origin);
}

function contextOf({ setup, block, call, origin }: BuilderCall): ContextDefaults {
  const factory = argumentOf(call, 0);
  if (factory?.kind !== 'closure') {
    setup.addUnknown('output', 'The default context comes from a factory, which is not run.', origin);
    return {};
  }
  let context: ContextDefaults = {};
  for (const setter of methodCallsIn(factory.body)) {
    const value = readValue(block, argumentOf(setter, 0));
    const changes = CONTEXT_METHODS.get(setter.name)?.(value) ?? {};
    if (value?.kind === 'unknown' || Object.values(changes).includes(undefined))
      setup.addUnknown(
        'output',
        `The default context's ${setter.name}() cannot be read, so it is left out.`,
        origin,
      );
    else context = { ...context, ...changes };
  }
  return context;
}
