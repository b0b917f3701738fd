import type { Expression, ExpressionOf, Statement } from '../../php/ast';
import { fileStatements, methodBody } from '../../php/code/parse-code';
import { walk } from '../../php/code/walk';
import type { ClassSummary, MethodSummary, PhpFile } from '../../php/summary';
import type { Project } from '../../project/project';
import { locate, type Location, type Span } from '../../text/span';
import type { ValueNode } from '../../text/value-node';

/** A method's body, or a file's top-level code: the scope of its variables. */
export interface CodeBlock {
  readonly project: Project;
  readonly file: PhpFile;
  readonly source?: ClassSummary;
  readonly method?: MethodSummary;
  readonly statements: readonly Statement[];
  /** The values of its parameters, while it is read for one call. */
  readonly bound?: ReadonlyMap<string, ValueNode>;
}

export type MethodCall = ExpressionOf<'method-call'> & { readonly name: string };

export function methodBlock(project: Project, source: ClassSummary, method: MethodSummary): CodeBlock {
  return { project, file: source.file, source, method, statements: methodBody(source, method) };
}

/** The blocks whose text matches. The others are not parsed. */
export function blocksMatching(project: Project, path: string, pattern: RegExp): CodeBlock[] {
  const file = path.endsWith('.php') ? project.files.php(path) : undefined;
  if (!file) return [];
  const matches = (span: Span | undefined): boolean =>
    !!span && pattern.test(file.text.slice(span.start, span.end));
  const methods = file.classes.flatMap((source) =>
    source.methods
      .filter((method) => matches(method.body))
      .map((method) => methodBlock(project, source, method)),
  );
  const afterClasses = { start: file.classes.at(-1)?.end ?? 0, end: file.text.length };
  return matches(afterClasses) ? [...methods, { project, file, statements: fileStatements(file) }] : methods;
}

export function blockAt(project: Project, { path, start }: Location): CodeBlock | undefined {
  const file = project.files.php(path);
  for (const source of file?.classes ?? []) {
    const method = source.methods.find((each) => each.start <= start && start < each.end);
    if (method) return methodBlock(project, source, method);
  }
  return file && { project, file, statements: fileStatements(file) };
}

export function expressionsIn(statements: readonly Statement[]): Expression[] {
  const expressions: Expression[] = [];
  walk(statements, (expression) => expressions.push(expression));
  return expressions;
}

export function isMethodCall(expression: Expression): expression is MethodCall {
  return expression.kind === 'method-call' && typeof expression.name === 'string';
}

/** In the order in which they run: in a chain, from left to right. */
export function methodCallsIn(statements: readonly Statement[]): MethodCall[] {
  return expressionsIn(statements)
    .filter(isMethodCall)
    .sort((a, b) => a.end - b.end);
}

/** From a call's method name to its end, without the chain before it. */
export function callPlace({ file }: CodeBlock, call: MethodCall): Location {
  return locate(file.path, { start: file.text.indexOf(call.name, call.object.end), end: call.end });
}

/** An argument by its position, or by its parameter's name. */
export function argumentOf(
  call: Pick<MethodCall, 'arguments'>,
  position: number,
  name?: string,
): Expression | undefined {
  const named = call.arguments.find((argument) => name !== undefined && argument.name === name);
  const positional = call.arguments[position];
  return (named ?? (positional?.name === undefined ? positional : undefined))?.value;
}
