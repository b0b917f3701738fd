import type { NativeClass } from '../../runtime/native';
import { OpaqueValue } from '../../runtime/opaque';
import type { PhpObject, PhpValue } from '../../runtime/value';
import { PLACEHOLDER } from '../notes';
import type { Run } from '../run';
import { Facade, type Arguments } from './facade';

const NAVIGATOR = 'JMS\\Serializer\\GraphNavigator';

export const DIRECTIONS = { serialize: 1n, deserialize: 2n };

const CLASS_NAMES = {
  serialize: `${NAVIGATOR}\\SerializationGraphNavigator`,
  deserialize: `${NAVIGATOR}\\DeserializationGraphNavigator`,
};

const navigators = new Facade<Run>();

export function navigatorObject(run: Run): PhpObject {
  return navigators.objectFor(run, CLASS_NAMES[run.direction]);
}

/** Code may pass a placeholder on, but must not compute with it. */
export function accept(run: Run, args: Arguments): PhpValue {
  const result = run.visit(args.value(0), args.optionalType(1));
  return result === PLACEHOLDER ? new OpaqueValue('it depends on a value that was not evaluated') : result;
}

const constants = new Map([
  ['DIRECTION_SERIALIZATION', DIRECTIONS.serialize],
  ['DIRECTION_DESERIALIZATION', DIRECTIONS.deserialize],
]);

export const navigatorClasses: readonly NativeClass[] = [
  { name: `${NAVIGATOR}Interface`, constants },
  {
    name: NAVIGATOR,
    interfaces: [`${NAVIGATOR}Interface`],
    constants,
    methods: navigators.methods({ accept }),
  },
  ...Object.values(CLASS_NAMES).map((name) => ({ name, parent: NAVIGATOR })),
];
