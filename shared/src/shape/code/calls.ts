/** What calls and `new` give. */
import { type Argument, type Expression, type ExpressionOf, isName } from '../../php/ast';
import { found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { locate } from '../../text/span';
import { callOn, methodResult } from './members';
import { functionResult } from './operations';
import { classNamedIn, codeOf, escape, type Frame } from './reading';
import { toolResult } from './tools';
import { ANYTHING, either, exactly, isNull, ofType, textIn, type Value } from './values';

const STATIC_PROPERTY = 'JMS\\Serializer\\Metadata\\StaticPropertyMetadata';

const FILLS_ITS_ARGUMENT = /^(preg_match(_all)?|settype|parse_str|sscanf)$/;

export type Call = ExpressionOf<'function-call' | 'method-call' | 'static-call' | 'new'>;

type Evaluate = (expression: Expression) => Value;

/** An array that may have been passed by reference can be anything afterwards. */
function forgetArrays({ variables }: Frame, args: readonly Argument[]): void {
  for (const { value } of args) {
    const held = value.kind === 'variable' ? variables.get(value.name) : undefined;
    if (
      value.kind === 'variable' &&
      (held ?? ofType('null')).some((each) => isNull(each) || 'item' in each || 'entries' in each)
    )
      variables.set(value.name, ANYTHING);
  }
}

function methodCall(frame: Frame, call: ExpressionOf<'method-call'>, object: Value, args: Value[]): Value {
  const { reading, variables, code } = frame;
  const { name } = call;
  if (typeof name !== 'string') return escape(reading, [object, ...args]);
  const location = locate(code.location.path, call);
  return either(
    ...object.map((option) => {
      if (isNull(option)) return call.nullsafe ? [option] : [];
      if (option.kind === 'tool')
        return toolResult(option.tool, name, { reading, variables, args, location });
      return callOn(reading, option, name, args, variables);
    }),
  );
}

function staticCall(frame: Frame, call: ExpressionOf<'static-call'>, args: Value[]): Value {
  const { reading, variables } = frame;
  const info = isName(call.class) ? classNamedIn(frame, call.class.resolved) : undefined;
  const method = typeof call.name === 'string' && info ? found(info.findMethod(call.name)) : undefined;
  if (!info || !method || method.owner.builtIn) return escape(reading, args);
  const self = method.summary.static ? exactly(info.name) : (variables.get('this') ?? ANYTHING);
  return methodResult(reading, codeOf(reading.project, method), self, args, variables);
}

function created(frame: Frame, call: ExpressionOf<'new'>, args: Value[]): Value {
  const key = textIn(args[1]);
  if (call.class.resolved === STATIC_PROPERTY && key !== undefined) return [{ kind: 'key', key }];
  escape(frame.reading, args);
  return exactly(classNamedIn(frame, call.class.resolved)?.name ?? call.class.resolved);
}

export function callResult(frame: Frame, call: Call, evaluate: Evaluate): Value {
  const object = call.kind === 'method-call' ? evaluate(call.object) : [];
  const given = call.arguments.map(({ value }) => evaluate(value));
  const isPlain = call.arguments.every(({ name, spread }) => name === undefined && !spread);
  if (call.kind !== 'new' && call.firstClass) return escape(frame.reading, [object]);
  // Which parameter gets what is not followed for named and spread arguments.
  const args = isPlain ? given : given.map((value) => escape(frame.reading, [value]));
  if (call.kind === 'new') return created(frame, call, args);
  if (call.kind === 'function-call') {
    const name = shortName(call.name.resolved).toLowerCase();
    const result = functionResult(name, args);
    const filled = FILLS_ITS_ARGUMENT.test(name) ? call.arguments.slice(name === 'settype' ? 0 : 1) : [];
    for (const { value } of filled) if (value.kind === 'variable') frame.variables.set(value.name, ANYTHING);
    if (!result) forgetArrays(frame, call.arguments);
    return result ?? escape(frame.reading, args);
  }
  const result =
    call.kind === 'method-call' ? methodCall(frame, call, object, args) : staticCall(frame, call, args);
  if (!object.some(({ kind }) => kind === 'tool')) forgetArrays(frame, call.arguments);
  return result;
}
