/** JMS's `DateHandler`, for the project's handlers that wrap one. */
import { toBool } from '../../runtime/coercion';
import { ATOM } from '../../runtime/date/format';
import { NotEvaluated } from '../../runtime/errors';
import * as p from '../../runtime/library/parameters';
import type { NativeClass } from '../../runtime/native';
import type { PhpObject } from '../../runtime/value';
import { readDate, readInterval, writeDate, writeInterval, type DateSettings } from '../handlers/dates';
import { HANDLERS } from '../handlers/subject';
import { Facade, nativeMethods, type Arguments, type Methods } from './facade';
import { deserializationOf, serializationOf } from './visitors';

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

function required<Run>(run: Run | undefined): Run {
  if (!run) throw new NotEvaluated('the date handler is given a visitor that is not this preview’s');
  return run;
}

/** The method, not the type that it is given, decides about the class. */
function methodsFor(name: string): Methods<DateSettings> {
  const [write, read] = name === 'DateInterval' ? [writeInterval, readInterval] : [writeDate, readDate];
  const deserialize: Methods<DateSettings>[string] = (settings, args) =>
    read(required(deserializationOf(args.value(0))), args.value(1), { ...args.type(2), name }, settings);
  return {
    [`serialize${name}`]: (settings, args) =>
      write(required(serializationOf(args.value(0))), args.value(1), { ...args.type(2), name }, settings),
    [`deserialize${name}FromJson`]: deserialize,
    [`deserialize${name}FromXml`]: deserialize,
  };
}

export const dateHandlerClass: NativeClass = {
  name: `${HANDLERS}DateHandler`,
  interfaces: [`${HANDLERS}SubscribingHandlerInterface`],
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
