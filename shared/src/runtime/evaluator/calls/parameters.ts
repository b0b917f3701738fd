import { requiredArguments, type Parameter } from '../../../php/ast';
import { lineNumberAt } from '../../../text/lines';
import { debugType } from '../../coercion';
import { PhpThrow } from '../../errors';
import { PhpArray, type PhpValue } from '../../value';
import type { Frame } from '../frame';
import { Cell, Reference, unsupportedReference } from '../values/reference';
import { coerceToType, type DeclaredType, describeType } from '../values/types';
import { type Arguments, overwritingArgument, type Passed, passedValue } from './callee';

/** One call of a function written in PHP, before its body runs. */
export interface Binding {
  /** As PHP names the function in messages, without parentheses. */
  readonly title: string;
  readonly parameters: readonly Parameter[];
  readonly frame: Frame;
  readonly caller: Frame;
}

export function bindParameters(binding: Binding, args: Arguments): void {
  const { parameters, frame } = binding;
  const fixed = parameters.filter(({ variadic }) => !variadic);
  const variadic = parameters.find((parameter) => parameter.variadic);
  const { passed, surplusNamed } = placeNamed(args, fixed, variadic !== undefined);
  const variables = fixed.map((parameter, position) => {
    const argument = passed[position];
    const variable =
      argument === undefined
        ? omitted(binding, parameter, position, passed.length)
        : received(binding, parameter, position, argument);
    frame.variables.set(parameter.name, variable);
    return variable;
  });
  const surplus = passed.slice(fixed.length).map(passedValue);
  frame.passed = [...variables.slice(0, passed.length), ...surplus.map((value) => new Cell(value))];
  if (!variadic) return;
  if (variadic.byReference) throw unsupportedReference();
  const rest = PhpArray.list(
    surplus.map((value, index) => checked(binding, variadic, fixed.length + index, value)),
  );
  for (const [name, value] of surplusNamed) rest.set(name, checked(binding, variadic, passed.length, value));
  frame.variables.set(variadic.name, new Cell(rest));
}

function placeNamed(
  { positional, named }: Arguments,
  fixed: readonly Parameter[],
  takesSurplus: boolean,
): { passed: Passed[]; surplusNamed: [string, PhpValue][] } {
  const passed = [...positional];
  const surplusNamed: [string, PhpValue][] = [];
  for (const [name, argument] of named ?? []) {
    const position = fixed.findIndex((parameter) => parameter.name === name);
    if (position in passed) throw overwritingArgument(name);
    if (position >= 0) passed[position] = argument;
    else if (takesSurplus) surplusNamed.push([name, passedValue(argument)]);
    else throw new PhpThrow('Error', `Unknown named parameter $${name}`);
  }
  return { passed, surplusNamed };
}

function received(binding: Binding, parameter: Parameter, position: number, argument: Passed): Reference {
  const isReference = parameter.byReference && argument instanceof Reference;
  if (isReference && !parameter.type) return argument;
  const given = isReference ? (argument.peek() ?? null) : passedValue(argument);
  const value = checked(binding, parameter, position, given);
  if (!isReference) return new Cell(value);
  if (value !== given) argument.write(value);
  return argument;
}

function omitted(binding: Binding, parameter: Parameter, position: number, count: number): Reference {
  const { title, parameters, frame } = binding;
  const required = requiredArguments(parameters);
  if (parameter.default && position >= required) {
    return new Cell(checked(binding, parameter, position, frame.value(parameter.default)));
  }
  if (position < count)
    throw new PhpThrow(
      'ArgumentCountError',
      `${title}(): Argument #${position + 1} ($${parameter.name}) not passed`,
    );
  const bound = required === parameters.filter(({ variadic }) => !variadic).length ? 'exactly' : 'at least';
  throw new PhpThrow(
    'ArgumentCountError',
    `Too few arguments to function ${title}(), ${count} passed${callSite(binding, ' in')} and ${bound} ${required} expected`,
  );
}

function checked(binding: Binding, parameter: Parameter, position: number, value: PhpValue): PhpValue {
  const { title, frame, caller } = binding;
  const type = acceptedType(parameter);
  const coerced = type ? coerceToType(value, type, caller.strictTypes, frame.context, frame.machine) : value;
  if (coerced !== undefined || !type) return coerced ?? null;
  const argument = `Argument #${position + 1}${parameter.variadic ? '' : ` ($${parameter.name})`}`;
  throw new PhpThrow(
    'TypeError',
    `${title}(): ${argument} must be of type ${describeType(type, frame.context)}, ${debugType(value)} given${callSite(binding, ', called in')}`,
  );
}

/** A default of null makes any type nullable. */
function acceptedType({ type, default: initial }: Parameter): DeclaredType | undefined {
  const defaultsToNull = initial?.kind === 'scalar' && initial.value === null;
  return type && defaultsToNull && !type.names.includes('mixed')
    ? { ...type, names: [...type.names, 'null'] }
    : type;
}

/** PHP names the calling line, unless the call came from native code. */
function callSite({ caller }: Binding, introduction: string): string {
  const { file } = caller.context;
  const { location } = caller.machine;
  if (!file || !location) return '';
  caller.machine.budget.spendOnString(0, location.start);
  return `${introduction} ${file.path} on line ${lineNumberAt(file.text, location.start)}`;
}
