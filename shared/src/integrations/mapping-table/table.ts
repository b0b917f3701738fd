import type { ClassInfo, Member } from '../../php/class-info';
import type { ConstantSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { debugType } from '../../runtime/coercion';
import { isEvaluationError } from '../../runtime/errors';
import { Interpreter } from '../../runtime/evaluator/interpreter';
import { decodeJson } from '../../runtime/json/decode';
import { JsonError } from '../../runtime/json/json-error';
import { PhpArray, type PhpValue } from '../../runtime/value';
import type { Span } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';

/** A type that maps codes on the wire to PHP values: `MappingTable<'Class::CONST'>` or `MappingTable<'{…}'>`. */
export const MAPPING_TABLE = 'MappingTable';

/** Spans are offsets into the parameter's value. Either name may be empty while it is typed. */
interface ConstantReference {
  /** As written, with a leading backslash if there is one. */
  readonly className: string;
  readonly classSpan: Span;
  readonly name: string;
  readonly nameSpan: Span;
}

export type TableReading =
  /** A row's key is the code on the wire. */
  | { readonly status: 'found'; readonly rows: PhpArray; readonly constant?: Member<ConstantSummary> }
  | { readonly status: 'bad-json'; readonly error: JsonError }
  /** Neither JSON nor `Class::CONST`. */
  | { readonly status: 'malformed' }
  | { readonly status: 'missing-class'; readonly reference: ConstantReference }
  | { readonly status: 'missing-constant'; readonly reference: ConstantReference; readonly class: ClassInfo }
  | { readonly status: 'not-an-array'; readonly actualType: string }
  | { readonly status: 'unknown'; readonly reason: string };

export function isInlineTable(source: string): boolean {
  return /^\s*[{[]/.test(source);
}

export function constantReference(source: string): ConstantReference | undefined {
  const separator = source.lastIndexOf('::');
  if (separator < 0 || isInlineTable(source)) return undefined;
  return {
    className: source.slice(0, separator),
    classSpan: { start: 0, end: separator },
    name: source.slice(separator + 2),
    nameSpan: { start: separator + 2, end: source.length },
  };
}

/** The rows that a MappingTable's parameter stands for. */
export function readTable(project: Project, source: string): TableReading {
  if (isInlineTable(source)) return readInline(source);
  const reference = constantReference(source);
  return reference ? readConstant(project, reference) : { status: 'malformed' };
}

export function tableOf(project: Project, { params: [source] }: JmsType): TableReading {
  return typeof source === 'string' ? readTable(project, source) : { status: 'malformed' };
}

function readInline(json: string): TableReading {
  try {
    return rowsOf(decodeJson(json, { associative: true }));
  } catch (error) {
    if (error instanceof JsonError) return { status: 'bad-json', error };
    throw error;
  }
}

function readConstant(project: Project, reference: ConstantReference): TableReading {
  const owner = project.classes.find(reference.className);
  if (owner.status === 'missing') return { status: 'missing-class', reference };
  if (owner.status === 'unknown') return owner;
  const constant = owner.value.findConstant(reference.name);
  if (constant.status === 'missing') return { status: 'missing-constant', reference, class: owner.value };
  if (constant.status === 'unknown') return constant;
  try {
    const value = new Interpreter(project.classes).classConstant(constant.value.owner.name, reference.name);
    return rowsOf(value, constant.value);
  } catch (error) {
    if (isEvaluationError(error)) return { status: 'unknown', reason: error.message };
    throw error;
  }
}

function rowsOf(value: PhpValue, constant?: Member<ConstantSummary>): TableReading {
  return value instanceof PhpArray
    ? { status: 'found', rows: value, constant }
    : { status: 'not-an-array', actualType: debugType(value) };
}
