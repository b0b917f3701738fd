import { ownProperty, type Expression, type ExpressionOf } from '../../php/ast';
import { deferredExpression } from '../../php/code/parse-code';
import type { Project } from '../../project/project';
import type { Location } from '../../text/span';
import { blockAt, type CodeBlock, expressionsIn, methodBlock } from './blocks';

type Assignment = ExpressionOf<'assign'>;

/** An expression with the block that gives its variables their meaning. */
export interface Written {
  readonly block: CodeBlock;
  readonly expression: Expression;
}

export function writtenAt(project: Project, place: Location): Written | undefined {
  const block = blockAt(project, place);
  const expression = expressionsIn(block?.statements ?? []).find(
    ({ start, end }) => start === place.start && end === place.end,
  );
  return block && expression && { block, expression };
}

function writesTo(block: CodeBlock, isTarget: (target: Expression) => boolean): Assignment[] {
  const reaches = (target: Expression): boolean =>
    target.kind === 'index' ? reaches(target.base) : isTarget(target);
  return expressionsIn(block.statements).filter(
    (node): node is Assignment => node.kind === 'assign' && reaches(node.target),
  );
}

function replacesValue(write: Assignment): boolean {
  return write.target.kind !== 'index' && (write.operator === undefined || write.operator === '??');
}

/** What a variable holds where it is used, unless a branch or a later change makes that uncertain. */
export function assignedValue(block: CodeBlock, variable: ExpressionOf<'variable'>): Expression | undefined {
  const isParameter = block.method?.parameters.some(({ name }) => name === variable.name);
  const writes = writesTo(
    block,
    (target) => target.kind === 'variable' && target.name === variable.name,
  ).filter((write) => write.end <= variable.start);
  const last = writes.at(-1);
  if (!last || !replacesValue(last)) return undefined;
  const alwaysRuns = block.statements.some(
    (statement) => statement.kind === 'expression' && statement.expression === last,
  );
  return alwaysRuns || (writes.length === 1 && !isParameter) ? last.value : undefined;
}

/** The name in `$this->name` or `self::$name`. */
export function ownPropertyName(expression: Expression): string | undefined {
  if (expression.kind === 'static-property') {
    return 'resolved' in expression.class && ['self', 'static'].includes(expression.class.resolved)
      ? expression.name
      : undefined;
  }
  return ownProperty(expression);
}

/** A property's only value: its default if the class never assigns it, or its one assignment. */
export function propertyValue(block: CodeBlock, name: string): Written | undefined {
  const { project, source, file } = block;
  if (!source) return undefined;
  const writes = source.methods
    .filter(({ body }) => body && file.text.slice(body.start, body.end).includes(name))
    .map((method) => methodBlock(project, source, method))
    .flatMap((owner) =>
      writesTo(owner, (target) => ownPropertyName(target) === name).map((write) => ({ owner, write })),
    );
  const property = source.properties.find((candidate) => candidate.name === name);
  const initial = property?.promoted ? undefined : property?.default;
  const [only, ...others] = writes;
  if (!only) return initial && { block: { project, file, source, statements: [] }, expression: initial };
  const hasOtherValue = others.length > 0 || (initial !== undefined && initial.kind !== 'scalar');
  return hasOtherValue || !replacesValue(only.write)
    ? undefined
    : { block: only.owner, expression: only.write.value };
}

export function constantValue(block: CodeBlock, name: string): Written | undefined {
  const value = block.source?.constants.find((constant) => constant.name === name)?.value;
  return (
    value && { block, expression: value.kind === 'deferred' ? deferredExpression(block.file, value) : value }
  );
}
