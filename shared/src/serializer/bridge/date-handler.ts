/** JMS's `DateHandler`, for the project's handlers that wrap one. */
import { toBool } from '../../runtime/coercion';
import { ATOM } from '../../runtime/date/format';
import { subscribingDates } from '../../runtime/library/classes/jms-handlers';
import * as p from '../../runtime/library/parameters';
import type { NativeClass } from '../../runtime/native';
import type { PhpObject } from '../../runtime/value';
import {
  readDate,
  readInterval,
  requireXml,
  writeDate,
  writeInterval,
  type DateSettings,
} from '../handlers/dates';
import { Facade, nativeMethods, type Arguments, type Methods } from './facade';
import { deserializationOf, ownRun, serializationOf } from './visitors';

const handlers = new Facade<DateSettings>();

function construct(self: PhpObject, args: Arguments): PhpObject {
  const dateFormat = args.optionalText(0) ?? ATOM;
  const formats =
    args.value(3) === null ? [] : args.typed(3, 'defaultDeserializationFormats', p.array).values();
  return handlers.bind(self, {
    dateFormat,
    dateTimeZone: args.optionalText(1) ?? 'UTC',
    dateCdata: toBool(args.value(2) ?? true),
    dateDeserializationFormats: formats.filter((format) => typeof format === 'string'),
  });
}

/** The method, not the type that it is given, decides about the class. */
function methodsFor(name: string): Methods<DateSettings> {
  const [write, read] = name === 'DateInterval' ? [writeInterval, readInterval] : [writeDate, readDate];
  const readFrom =
    (format: 'json' | 'xml'): Methods<DateSettings>[string] =>
    (settings, args) => {
      const data = format === 'xml' ? requireXml(args.value(1)) : args.value(1);
      return read(ownRun(deserializationOf(args.value(0))), data, { ...args.type(2), name }, settings);
    };
  return {
    [`serialize${name}`]: (settings, args) =>
      write(ownRun(serializationOf(args.value(0))), args.value(1), { ...args.type(2), name }, settings),
    [`deserialize${name}FromJson`]: readFrom('json'),
    [`deserialize${name}FromXml`]: readFrom('xml'),
  };
}

export const dateHandlerClass: NativeClass = {
  ...subscribingDates,
  parameters: new Map([
    ['__construct', ['defaultFormat', 'defaultTimezone', 'xmlCData', 'defaultDeserializationFormats']],
  ]),
  methods: new Map([
    ...nativeMethods((self) => self, { __construct: construct }),
    ...['DateTime', 'DateTimeImmutable', 'DateTimeInterface', 'DateInterval'].flatMap((name) => [
      ...handlers.methods(methodsFor(name)),
    ]),
  ]),
};
