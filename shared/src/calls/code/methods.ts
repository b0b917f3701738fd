import { methodBody } from '../../php/code/parse-code';
import { argumentAt, type Call, type Frame, type Method, newFrame } from '../frame';
import { setFields } from '../state';
import { parameterValue, refined } from '../values/declared';
import { type ObjectValue, UNKNOWN, type Value } from '../values/value';
import { assign } from './assignment';
import { runBody } from './closures';
import { unreadCall } from './escape';

const MAX_DEPTH = 8;

function bindParameters(callee: Frame, method: Method, self: ObjectValue, call: Call): void {
  const { reading } = callee;
  for (const [position, parameter] of method.summary.parameters.entries()) {
    const declared = parameterValue(reading.project, method, self, parameter);
    const given = argumentAt(call, position, parameter.name)?.value;
    const value: Value = parameter.variadic
      ? { kind: 'array', entries: call.arguments.slice(position), rest: call.isOpen ? declared : undefined }
      : refined(
          given ?? (parameter.default ? reading.evaluate(callee, parameter.default) : UNKNOWN),
          declared,
        );
    callee.state.variables.set(parameter.name, value);
    if (parameter.promoted) setFields(callee, self, { [parameter.name]: value });
  }
}

/** Reads a method's body with the arguments of one call. */
export function enterMethod(frame: Frame, method: Method, self: ObjectValue, call: Call): Value {
  const { reading, isInCatch } = frame;
  const { summary, source, owner } = method;
  if (!summary.body || reading.stack.length > MAX_DEPTH || reading.stack.includes(summary))
    return unreadCall(frame, call);
  const callee = newFrame({ reading, file: source.file, owner, self, isInCatch }, frame.state.fields);
  reading.stack.push(summary);
  bindParameters(callee, method, self, call);
  const value = runBody(frame, callee, methodBody(source, summary));
  reading.stack.pop();
  for (const [position, { name, byReference }] of summary.parameters.entries()) {
    const passed = byReference ? argumentAt(call, position, name)?.expression : undefined;
    if (passed) assign(frame, passed, callee.state.variables.get(name) ?? UNKNOWN);
  }
  return /\byield\b/.test(source.file.text.slice(summary.body.start, summary.body.end)) ? UNKNOWN : value;
}
