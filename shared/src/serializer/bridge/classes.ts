import type { NativeClass } from '../../runtime/native';
import { exceptionClasses } from '../exceptions';
import { contextClasses } from './context';
import { dateHandlerClass } from './date-handler';
import { domClasses } from './dom';
import { nodeListClass } from './dom-lists';
import { eventClasses } from './events';
import { metadataClasses } from './metadata';
import { navigatorClasses } from './navigator';
import { unserializeConstructorClass } from './object-constructor';
import { simpleXmlClass } from './simple-xml';
import { uidClasses } from './uid-classes';
import { visitorClasses } from './visitors';

/** What project code may use of JMS and of the classes that JMS hands to it. */
export const serializerClasses: readonly NativeClass[] = [
  ...exceptionClasses,
  ...contextClasses,
  ...navigatorClasses,
  ...visitorClasses,
  ...eventClasses,
  ...metadataClasses,
  ...domClasses,
  nodeListClass,
  dateHandlerClass,
  unserializeConstructorClass,
  ...uidClasses,
  simpleXmlClass,
];
