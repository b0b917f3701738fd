/** A run as the context that handlers, listeners and expressions see, with what hangs off it. */
import { DEFAULT_GROUP } from '../../metadata/groups';
import { toBool } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import { ArrayState } from '../../runtime/library/classes/array-state';
import type { NativeClass } from '../../runtime/native';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { groupsAt } from '../../shape/groups';
import { jmsError } from '../exceptions';
import { contextExclusion, depthExclusion } from '../exclusion';
import { loadMetadata } from '../load-metadata';
import type { Run } from '../run';
import { Facade, type Methods } from './facade';
import { classFromPhp, metadataObject, propertyFromPhp } from './metadata';
import { accept, DIRECTIONS, navigatorObject } from './navigator';
import { visitorObject } from './visitors';

const JMS = 'JMS\\Serializer\\';
const EXCLUSION = `${JMS}Exclusion\\`;
const METADATA_FACTORY = 'Metadata\\MetadataFactory';

const REQUEST_ATTRIBUTES = ['groups', 'version', 'max_depth_checks'];

const contexts = new Facade<Run>();
const factories = new Facade<Run>();
const strategies = new Facade<Run>();

export function contextObject(run: Run): PhpObject {
  return contexts.objectFor(
    run,
    `${JMS}${run.direction === 'serialize' ? 'Serialization' : 'Deserialization'}Context`,
  );
}

/** What code set during a run. It shows in the attributes alone: JMS has chosen its exclusion strategies by then. */
const lateAttributes = new WeakMap<Run, Map<string, PhpValue>>();

function setLate(run: Run, name: string, value: PhpValue): PhpObject {
  lateAttributes.set(run, (lateAttributes.get(run) ?? new Map<string, PhpValue>()).set(name, value));
  return contextObject(run);
}

function attribute(run: Run, name: string): PhpValue | undefined {
  const { options } = run;
  const late = lateAttributes.get(run)?.get(name);
  if (late !== undefined) return late;
  if (name === 'groups') return options.groups;
  if (name === 'version') return options.version;
  return name === 'max_depth_checks' && options.maxDepthChecks ? true : undefined;
}

function strategyObject(run: Run): PhpObject | undefined {
  const { groups, version, maxDepthChecks } = run.options;
  const kinds = [groups && 'Groups', version !== undefined && 'Version', maxDepthChecks && 'Depth'].filter(
    Boolean,
  );
  if (kinds.length === 0) return undefined;
  return strategies.objectFor(
    run,
    `${EXCLUSION}${kinds.length > 1 ? 'Disjunct' : kinds.join('')}ExclusionStrategy`,
  );
}

/** A snapshot; the items are given bottom first. */
function stackObject(items: readonly PhpValue[]): PhpObject {
  return new PhpObject('SplStack', new ArrayState(PhpArray.list(items)));
}

function refuseChange(): never {
  throw jmsError(
    'LogicException',
    'This context was already initialized and is immutable; you cannot modify it anymore.',
  );
}

function currentPath({ trail }: Run): string[] {
  return trail.properties.map(({ name }) => name);
}

const common: Methods<Run> = {
  accept,
  getNavigator: navigatorObject,
  getVisitor: visitorObject,
  getFormat: ({ format }) => format,
  getDirection: ({ direction }) => DIRECTIONS[direction],
  getDepth: ({ direction, trail }) =>
    BigInt(direction === 'serialize' ? trail.objects.length : trail.readDepth),
  getCurrentPath: (run) => PhpArray.list(currentPath(run)),
  hasAttribute: (run, args) => attribute(run, args.text(0, 'key')) !== undefined,
  getAttribute(run, args) {
    const name = args.text(0, 'key');
    const value = attribute(run, name);
    if (value !== undefined) return value;
    if (!REQUEST_ATTRIBUTES.includes(name))
      throw new NotEvaluated(`the context attribute "${name}" is set by the application`);
    run.env.interpreter.warn(`Undefined array key "${name}"`);
    run.env.notes.add({
      kind: 'info',
      message: `The code reads the context's "${name}", which this preview does not set.`,
      location: run.env.interpreter.location,
    });
    return null;
  },
  setGroups(run, args) {
    if (!toBool(args.value(0))) throw jmsError('LogicException', 'The groups must not be empty.');
    return setLate(run, 'groups', run.env.interpreter.castToArray(args.value(0)));
  },
  setVersion: (run, args) => setLate(run, 'version', args.text(0, 'version')),
  enableMaxDepthChecks: (run) => setLate(run, 'max_depth_checks', true),
  setAttribute: refuseChange,
  addExclusionStrategy: refuseChange,
  getExclusionStrategy: strategyObject,
  getMetadataFactory: (run) => factories.objectFor(run, METADATA_FACTORY),
  getMetadataStack: ({ trail }) => stackObject(trail.frames.map(metadataObject)),
  pushClassMetadata: ({ trail }, args) => void trail.push(classFromPhp(args.value(0))),
  pushPropertyMetadata: ({ trail }, args) => void trail.push(propertyFromPhp(args.value(0))),
  popClassMetadata: ({ trail }) => void trail.pop('class'),
  popPropertyMetadata: ({ trail }) => void trail.pop('property'),
};

const serializing: Methods<Run> = {
  shouldSerializeNull: ({ options }) => options.serializeNull,
  setSerializeNull: refuseChange,
  getObject: ({ trail }) => trail.objects.at(-1),
  getPath: ({ trail }) => trail.objectPath || null,
  getVisitingStack: ({ trail }) => stackObject(trail.objects),
  getVisitingSet({ env: { interpreter }, trail }) {
    const snapshot = interpreter.construct('SplObjectStorage', []);
    for (const object of trail.objects) interpreter.callMethod(snapshot, 'attach', [object]);
    return snapshot;
  },
  isVisiting: ({ trail }, args) => trail.isVisiting(args.value(0)),
  startVisiting: ({ trail }, args) => void trail.enter(args.value(0)),
  stopVisiting: ({ trail }, args) => void trail.leave(args.value(0)),
  getInitialType: () => null,
};

const deserializing: Methods<Run> = {
  increaseDepth: ({ trail }) => void trail.readDepth++,
  decreaseDepth: ({ trail }) => void trail.readDepth--,
};

const excluding: Methods<Run> = {
  shouldSkipClass: (run) => depthExclusion(run) !== undefined,
  shouldSkipProperty: (run, args) => contextExclusion(run, propertyFromPhp(args.value(0))) !== undefined,
  getGroupsFor: (run) =>
    PhpArray.list(groupsAt(run.options.groups ?? new PhpArray(), currentPath(run)).names),
};

export const contextClasses: readonly NativeClass[] = [
  { name: `${JMS}Context`, methods: contexts.methods(common) },
  { name: `${JMS}SerializationContext`, parent: `${JMS}Context`, methods: contexts.methods(serializing) },
  { name: `${JMS}DeserializationContext`, parent: `${JMS}Context`, methods: contexts.methods(deserializing) },
  {
    name: METADATA_FACTORY,
    interfaces: [`${METADATA_FACTORY}Interface`],
    methods: factories.methods({
      getMetadataForClass: ({ env }, args) =>
        metadataObject(loadMetadata(env.project, args.text(0, 'className'))),
    }),
  },
  ...['Groups', 'Version', 'Depth', 'Disjunct'].map((kind) => ({
    name: `${EXCLUSION}${kind}ExclusionStrategy`,
    interfaces: [`${EXCLUSION}ExclusionStrategyInterface`],
    constants: new Map(kind === 'Groups' ? [['DEFAULT_GROUP', DEFAULT_GROUP]] : []),
    methods: strategies.methods(excluding),
  })),
];
