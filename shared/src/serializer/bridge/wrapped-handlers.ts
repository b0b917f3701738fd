/** JMS's handlers of collections and enums, for the project's handlers that wrap one. */
import { NotEvaluated } from '../../runtime/errors';
import { subscribingCollections, subscribingEnums } from '../../runtime/library/classes/jms-handlers';
import type { NativeClass } from '../../runtime/native';
import { collectionHandler } from '../handlers/containers';
import { enumHandler } from '../handlers/enums';
import type { TypeHandler } from '../run';
import { nativeMethods } from './facade';
import { deserializationOf, ownRun, serializationOf } from './visitors';

function wrappable(base: NativeClass, subject: string, { serialize, deserialize }: TypeHandler): NativeClass {
  return {
    ...base,
    methods: nativeMethods((self) => self, {
      __construct(_, args) {
        if (args.value(1) !== null) throw new NotEvaluated(`${base.name} is given Doctrine's registry`);
        if (args.value(0) === false) throw new NotEvaluated(`${base.name} may leave collections unloaded`);
        return null;
      },
      [`serialize${subject}`]: (_, args) =>
        serialize?.(ownRun(serializationOf(args.value(0))), args.value(1), args.type(2)),
      [`deserialize${subject}`]: (_, args) =>
        deserialize?.(ownRun(deserializationOf(args.value(0))), args.value(1), args.type(2)),
    }),
  };
}

/** Where JMS is installed, its own code for them runs. */
export const wrappedHandlerClasses: readonly NativeClass[] = [
  wrappable(subscribingCollections, 'Collection', collectionHandler),
  wrappable(subscribingEnums, 'Enum', enumHandler),
];
