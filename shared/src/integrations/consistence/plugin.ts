import type { SerializerPlugin } from '../../serializer/plugin';
import { baseClasses } from './base-classes';
import { Enums } from './enums';
import { exceptionClasses } from './errors';
import { enumHandler } from './handler';

/** The base classes are always there, as samples may hold such enums; the handler comes with its package. */
export const consistencePlugin: SerializerPlugin = ({ project, interpreter }) => {
  const enums = new Enums(project, interpreter);
  const hasHandler = project.composer.has('consistence/consistence-jms-serializer') === 'yes';
  return {
    nativeClasses: [...exceptionClasses, ...baseClasses(enums)],
    handlers: hasHandler ? [enumHandler(enums)] : [],
    replaces: ['Consistence\\JmsSerializer\\'],
  };
};
