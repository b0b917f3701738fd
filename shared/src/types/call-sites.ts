import { derivedByKey } from '../incremental/derived';
import { valueOf } from '../metadata/php-values';
import { isThis, type Expression, type ExpressionOf, type Statement } from '../php/ast';
import { type ClassInfo, found } from '../php/class-info';
import { fileStatements, methodBody } from '../php/code/parse-code';
import { walk } from '../php/code/walk';
import { scopeAt, shortName } from '../php/names';
import type { MethodSummary, NameScope, PhpFile } from '../php/summary';
import type { Project } from '../project/project';
import { argumentOf } from '../setup/code/blocks';
import { assignedValue } from '../setup/code/variables';
import type { Direction } from '../setup/settings';
import { isTestCode } from '../setup/test-code';
import { applyEdits } from '../text/edit';
import { concatMapped, type MappedString, mappedString } from '../text/mapped-string';

/** A type expression that code passes to JMS's serializer. */
export interface TypeArgument {
  readonly string: MappedString;
  readonly direction: Direction;
  readonly scope: NameScope | undefined;
  /** Whether the call passes a context, whose groups may leave properties out. */
  readonly hasContext: boolean;
  /** Set when `deserialize()` is given a constant one. */
  readonly format: string | undefined;
}

/** The positions of the type and the context among each method's arguments. */
const METHODS = new Map<string, { direction: Direction; type: number; context: number; format?: number }>([
  ['deserialize', { direction: 'deserialize', type: 1, context: 3, format: 2 }],
  ['fromarray', { direction: 'deserialize', type: 1, context: 2 }],
  ['serialize', { direction: 'serialize', type: 3, context: 2 }],
  ['toarray', { direction: 'serialize', type: 2, context: 1 }],
]);

const SERIALIZERS = ['Serializer', 'SerializerInterface', 'ArrayTransformerInterface'].map(
  (name) => `JMS\\Serializer\\${name}`,
);

const READS = /->\s*(?:deserialize|fromArray)\s*\(/;
/** Their type is the third argument or a later one, unless it is named. */
const WRITES = /->\s*(?:serialize|toArray)\s*\((?:[^;,]*,[^;,]*,|[^;]*\btype:)/;
const READS_A_CLASS = /->deserialize\(\$\w+, [\w\\]+::class,/g;
const NAMES_JMS = /JMS\\Serializer\\(?:\{|Serializ|Deserializ|ArrayTransformer)|jms_serializer/;
const NAMES_SYMFONY = /Symfony\\Component\\Serializer\\Serializer/;

/** The types given to `deserialize()`, `fromArray()`, `serialize()` and `toArray()` in a file. */
export const typeArgumentsIn = derivedByKey((project: Project, path): readonly TypeArgument[] => {
  const text = path.endsWith('.php') ? (project.files.text(path) ?? '') : '';
  // Parsing code is slow, and a test that passes a plain `User::class` hides nothing from PHP's own tools.
  const worthParsing = isTestCode(project, path) ? text.replace(READS_A_CLASS, '') : text;
  const hasCalls = READS.test(worthParsing) || (WRITES.test(text) && NAMES_JMS.test(text));
  const file = hasCalls ? project.files.php(path) : undefined;
  if (!file) return [];
  const inMethods = project.classes
    .declaredIn(path)
    .flatMap((owner) =>
      owner.summary.methods
        .filter(({ body }) => body && mayCall(text.slice(body.start, body.end)))
        .flatMap((method) =>
          typeArgumentsOf({ project, file, owner, method }, methodBody(owner.summary, method)),
        ),
    );
  const outsideClasses = applyEdits(
    text,
    file.classes.map(({ start, end }) => ({ start, end, newText: '' })),
  );
  return mayCall(outsideClasses)
    ? [...inMethods, ...typeArgumentsOf({ project, file }, fileStatements(file))]
    : inMethods;
});

function mayCall(code: string): boolean {
  return READS.test(code) || WRITES.test(code);
}

/** `owner` and `method` are absent in a script. */
interface Caller {
  readonly project: Project;
  readonly file: PhpFile;
  readonly owner?: ClassInfo;
  readonly method?: MethodSummary;
}

function typeArgumentsOf(caller: Caller, statements: readonly Statement[]): TypeArgument[] {
  const result: TypeArgument[] = [];
  walk(statements, (call) => {
    if (call.kind !== 'method-call' || typeof call.name !== 'string') return;
    const positions = METHODS.get(call.name.toLowerCase());
    const type = positions && argumentOf(call, positions.type, 'type');
    const isJms =
      type && isJmsSerializer(caller, call.object, call.name === 'deserialize' && call.arguments.length > 2);
    const value = isJms && (type.kind === 'variable' ? assignedValue({ ...caller, statements }, type) : type);
    const string = value ? constantString(caller, value) : undefined;
    const scope = scopeAt(caller.file, call.start);
    if (!positions || !string) return;
    const hasContext = argumentOf(call, positions.context, 'context') !== undefined;
    const written = positions.format === undefined ? undefined : argumentOf(call, positions.format, 'format');
    const format = written && constantString(caller, written)?.text;
    result.push({ string, direction: positions.direction, scope, hasContext, format });
  });
  return result;
}

function constantString(caller: Caller, value: Expression): MappedString | undefined {
  if (value.kind === 'string') return value.string;
  if (value.kind === 'binary' && value.operator === '.') {
    const [left, right] = [constantString(caller, value.left), constantString(caller, value.right)];
    return left && right && concatMapped([left, right]);
  }
  if (value.kind === 'function-call') return formattedString(caller, value);
  if (value.kind !== 'class-constant') return undefined;
  const { project, owner } = caller;
  if (!owner)
    return value.name === 'class' ? mappedString(value.class.resolved, value, 'computed') : undefined;
  // There, `static` never stands for the class itself.
  if (value.class.resolved === 'static' && (owner.summary.abstract || owner.summary.kind === 'trait'))
    return undefined;
  const node = valueOf(project, value, owner.summary, owner);
  return node.kind === 'string' ? node.string : undefined;
}

/** `sprintf('array<%s>', User::class)` */
function formattedString(caller: Caller, call: ExpressionOf<'function-call'>): MappedString | undefined {
  if (shortName(call.name.written) !== 'sprintf') return undefined;
  const [format, ...values] = call.arguments.map(({ value }) => constantString(caller, value)?.text);
  const pieces = format?.split('%s') ?? [];
  if (pieces.length !== values.length + 1 || values.includes(undefined) || pieces.join('').includes('%'))
    return undefined;
  return mappedString(pieces.map((piece, index) => piece + (values[index] ?? '')).join(''), call, 'computed');
}

/** A declared type decides. Without one, its name or the call must tell, in a file that names no other serializer. */
function isJmsSerializer(caller: Caller, receiver: Expression, isTellingCall: boolean): boolean {
  const declared = declaredTypesOf(caller, receiver);
  if (declared) return declared.some((name) => SERIALIZERS.includes(name));
  const { text } = caller.file;
  const source = text.slice(receiver.start, receiver.end);
  const mayBeOne =
    /serializer/i.test(source) || (isTellingCall && /^\$(?!this$)(?:this->)?\w+$/.test(source));
  return mayBeOne && NAMES_JMS.test(text) && !NAMES_SYMFONY.test(text);
}

function declaredTypesOf({ owner, method }: Caller, receiver: Expression): readonly string[] | undefined {
  const parameterTypes = (holder: MethodSummary | undefined, name: string): readonly string[] | undefined =>
    holder?.parameters.find((parameter) => parameter.name === name)?.type?.names;
  if (receiver.kind === 'variable') return parameterTypes(method, receiver.name);
  if (!owner || (receiver.kind !== 'property' && receiver.kind !== 'method-call')) return undefined;
  const { object, name } = receiver;
  if (!isThis(object) || typeof name !== 'string') return undefined;
  if (receiver.kind === 'method-call') return found(owner.findMethod(name))?.summary.returnType?.names;
  const property = found(owner.findProperty(name));
  const constructor = found((property?.owner ?? owner).findMethod('__construct'));
  return property?.summary.type?.names ?? parameterTypes(constructor?.summary, name);
}
