/** How the runner gets the objects and closures that the application gives to its serializer. */
import { isThis, type Expression } from '../../php/ast';
import { found } from '../../php/class-info';
import { subexpressions, variablesNamedBy } from '../../php/code/walk';
import { scopeAt } from '../../php/names';
import type { Project } from '../../project/project';
import { isCalledOn } from '../../serializer/bridge/given-objects';
import { expressionsIn, type CodeBlock } from '../../setup/code/blocks';
import { assignedValue, writtenAt } from '../../setup/code/variables';
import { givenToConstructor } from '../../setup/constructor-arguments';
import type { Callable } from '../../setup/settings';
import type { Location } from '../../text/span';
import type { RunnerCallable } from './runner-setup';

const MOST_VARIABLE_STEPS = 5;

/** Each variable that the expression takes from around it, with the place where it does. */
function outerVariables(node: Expression): { name: string; start: number }[] {
  const names = variablesNamedBy(node);
  if (node.kind === 'closure') {
    const inside = expressionsIn(node.body);
    const captured = node.uses ? inside.filter(isThis) : inside;
    const isOwn = (name: string): boolean => node.parameters.some((parameter) => parameter.name === name);
    names.push(...captured.flatMap(variablesNamedBy).filter((name) => !isOwn(name)));
  }
  return [
    ...names.map((name) => ({ name, start: node.start })),
    ...subexpressions(node).flatMap(outerVariables),
  ];
}

/** Statements that end by giving the expression's value to `receiver`. Undefined where it needs more of its surroundings. */
function statementsFor(
  block: CodeBlock,
  node: Expression,
  receiver: string,
  steps: number,
): string[] | undefined {
  const text = block.file.text.slice(node.start, node.end);
  if (steps < 0 || /__(?:DIR|FILE|CLASS)__/.test(text)) return undefined;
  const statements: string[] = [];
  for (const { name, start } of outerVariables(node)) {
    const variable = { kind: 'variable' as const, name, start, end: start };
    const value = isCalledOn(block, variable) ? undefined : assignedValue(block, variable);
    const before = value && statementsFor(block, value, `$${name} =`, steps - 1);
    if (!before) return undefined;
    statements.push(...before);
  }
  return [...statements, `${receiver} ${text};`];
}

function codeAt(project: Project, place: Location): Pick<RunnerCallable, 'code' | 'scope'> | undefined {
  const written = writtenAt(project, place);
  const statements =
    written && statementsFor(written.block, written.expression, 'return', MOST_VARIABLE_STEPS);
  if (!written || !statements) return undefined;
  const { file, source } = written.block;
  const scope = scopeAt(file, place.start);
  const head = [
    ...(file.strictTypes ? ['declare(strict_types=1);'] : []),
    ...(scope?.namespace ? [`namespace ${scope.namespace};`] : []),
    ...(scope?.imports ?? []).map(
      ({ kind, name, alias }) => `use ${kind === 'class' ? '' : kind} ${name} as ${alias};`,
    ),
  ];
  return { code: [...head, ...statements].join('\n'), scope: source?.name };
}

function isGivenArguments(project: Project, className: string): boolean {
  const info = found(project.classes.find(className));
  const parameters = (info && found(info.findMethod('__construct'))?.summary.parameters) ?? [];
  return parameters.some(givenToConstructor(project, className));
}

export function runnerCallable(
  project: Project,
  { className, method, closure, creation }: Callable,
): RunnerCallable {
  const place = closure ?? creation;
  const code = place && codeAt(project, place);
  if (code) return { className, method: closure ? '__invoke' : method, ...code };
  return {
    className,
    method,
    needsArguments: className !== undefined && isGivenArguments(project, className),
  };
}
