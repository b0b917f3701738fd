/** The project's own object constructor, and JMS's for it to fall back on. */
import type { ClassMetadata } from '../../metadata/model';
import { blaming, NotEvaluated } from '../../runtime/errors';
import type { NativeClass } from '../../runtime/native';
import { known } from '../../runtime/opaque';
import { PhpObject, type PhpValue } from '../../runtime/value';
import { UNSERIALIZE_CONSTRUCTOR } from '../../setup/serializer-setup';
import type { JmsType } from '../../type-expression/jms-type';
import { createObject } from '../read/objects';
import type { Deserialization } from '../run';
import { typeToPhp } from '../type-arrays';
import { contextObject } from './context';
import { nativeMethods } from './facade';
import { givenObject } from './given-objects';
import { classFromPhp, metadataObject } from './metadata';
import { deserializationOf, ownRun, visitorObject } from './visitors';

export const unserializeConstructorClass: NativeClass = {
  name: UNSERIALIZE_CONSTRUCTOR,
  interfaces: ['JMS\\Serializer\\Construction\\ObjectConstructorInterface'],
  methods: nativeMethods((self) => self, {
    construct: (_, args) =>
      createObject(ownRun(deserializationOf(args.value(0))).env, classFromPhp(args.value(1)), false),
  }),
};

/** The object to fill, or null where the project's constructor gives none. */
export function constructObject(
  run: Deserialization,
  metadata: ClassMetadata,
  data: PhpValue,
  type: JmsType,
): PhpObject | null {
  const { env } = run;
  const given = env.settings.objectConstructor;
  if (!given) return createObject(env, metadata, false);
  try {
    const args = [visitorObject(run), metadataObject(metadata), data, typeToPhp(type), contextObject(run)];
    const object = blaming(given.creation, () =>
      env.interpreter.withOwnBudget(() =>
        known(env.interpreter.callMethod(givenObject(env, given), 'construct', args, { strictTypes: true })),
      ),
    );
    return object instanceof PhpObject ? object : null;
  } catch (error) {
    if (!(error instanceof NotEvaluated)) throw error;
    const object = createObject(env, metadata, false);
    env.notes.notEvaluated(
      `The object constructor ${given.className ?? 'of the project'}`,
      error,
      given.creation,
    );
    env.notes.markIncomplete(object);
    return object;
  }
}
