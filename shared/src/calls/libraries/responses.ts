import { shortName } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import { type Call, type Frame, valueAtPosition } from '../frame';
import { fieldOf, newObject, setFields } from '../state';
import { NULL, type ObjectValue, PLAIN, scalar, UNKNOWN, type Value } from '../values/value';
import { lineageOf } from '../../php/class-info';
import { NOT_SUCCESSFUL, statusIn } from './statuses';

export const RESPONSE = 'Symfony\\Component\\HttpFoundation\\Response';

export function newResponse(
  frame: Frame,
  content: Value,
  status: Value = scalar(200n),
  className = RESPONSE,
): ObjectValue {
  return newObject(frame, className, { ':content': content, ':status': statusIn(frame, status) });
}

function extendsNamed(frame: Frame, className: string, name: RegExp): boolean {
  const info = classNamed(frame.reading.project, className);
  const parents = info ? lineageOf(info).map(({ summary }) => summary.parent?.resolved ?? '') : [];
  return [className, ...parents].some((each) => name.test(shortName(each)));
}

/** The fields that Symfony's constructors and `fromJsonString()` set. */
function construct(frame: Frame, response: ObjectValue, call: Call): ObjectValue {
  if (extendsNamed(frame, response.className, /^RedirectResponse$/))
    return setFields(frame, response, { ':content': NULL, ':status': NOT_SUCCESSFUL });
  const body = valueAtPosition(call, 0, 'content') ?? valueAtPosition(call, 0, 'data') ?? NULL;
  const status = statusIn(frame, valueAtPosition(call, 1, 'status') ?? scalar(200n));
  const isFile = extendsNamed(frame, response.className, /^BinaryFileResponse$/);
  return setFields(frame, response, { ':content': isFile ? PLAIN : body, ':status': status });
}

export function constructedResponse(frame: Frame, className: string, call: Call): ObjectValue {
  return construct(frame, newObject(frame, className), call);
}

export function responseCall(frame: Frame, response: ObjectValue, call: Call): Value {
  const first = call.arguments[0]?.value ?? NULL;
  switch (call.name) {
    case '__construct':
      return construct(frame, response, call);
    case 'create':
    case 'fromjsonstring':
      return constructedResponse(frame, response.className, call);
    case 'setcontent':
    case 'setjson':
    case 'setdata':
      return setFields(frame, response, { ':content': first });
    case 'setstatuscode':
      return setFields(frame, response, { ':status': statusIn(frame, first) });
    case 'getcontent':
      return fieldOf(frame, response, ':content');
    case 'getstatuscode':
      return fieldOf(frame, response, ':status');
    default:
      return /^(set|prepare|expire)/.test(call.name)
        ? response
        : call.name.startsWith('is')
          ? PLAIN
          : UNKNOWN;
  }
}
