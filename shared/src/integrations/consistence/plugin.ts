import type { SerializerPlugin } from '../../serializer/plugin';
import { baseClasses } from './base-classes';
import { Enums } from './enums';
import { exceptionClasses } from './errors';
import { enumHandler } from './handler';
import { HANDLER_NAMESPACE, usesConsistenceHandler } from './library';

/** The base classes are always there, as samples may hold such enums; the handler comes with its package. */
export const consistencePlugin: SerializerPlugin = ({ project, interpreter }) => {
  const enums = new Enums(project, interpreter);

  return {
    nativeClasses: [...exceptionClasses, ...baseClasses(enums)],
    handlers: usesConsistenceHandler(project) ? [enumHandler(enums)] : [],
    replaces: [HANDLER_NAMESPACE],
  };
};
