import type { Expression, Statement } from '../../php/ast';
import { statementParts } from '../../php/code/walk';
import { shortName } from '../../php/names';
import { type Span, touches } from '../../text/span';
import { itemsOf, textOf } from '../../text/value-node';
import { argumentOf, type CodeBlock, expressionsIn } from '../code/blocks';
import { readValue } from '../code/read-value';
import { assignedValue } from '../code/variables';
import type { EnvironmentGuard } from './config-block';

const NAMES_ENVIRONMENT =
  /->(?:env|getEnvironment)\(\)|kernel\.environment['"]\)|(?:\$|->)env(?:ironment)?\b|(?:APP|SYMFONY)_ENV['"][\])]/;
const IS_ENVIRONMENT = new RegExp(`(?:${NAMES_ENVIRONMENT.source})$`);
const MAX_STEPS = 200;

/** A condition's value in an environment; undefined where something else decides it. */
type Test = (environment: string) => boolean | undefined;

const UNDECIDED: Test = () => undefined;

function not(test: Test): Test {
  return (environment) => {
    const value = test(environment);
    return value === undefined ? undefined : !value;
  };
}

function all(tests: readonly Test[]): Test {
  return (environment) => {
    const values = tests.map((test) => test(environment));
    if (values.includes(false)) return false;
    return values.includes(undefined) ? undefined : true;
  };
}

/** What the conditions on the way to a place, such as `if ($container->env() !== 'prod')`, ask of the environment. */
export function guardAt(block: CodeBlock, place: Span): EnvironmentGuard | undefined {
  if (!NAMES_ENVIRONMENT.test(block.file.text)) return undefined;
  const reader = new ConditionReader(block);
  const closureBodies = expressionsIn(block.statements).flatMap((node) =>
    node.kind === 'closure' ? [node.body] : [],
  );
  const isReached = all(
    [block.statements, ...closureBodies].flatMap((body) => reader.testsBefore(body, place)),
  );
  return { admits: (environment) => isReached(environment) !== false, unread: reader.unread };
}

class ConditionReader {
  unread: Span | undefined;
  private steps = 0;

  constructor(private readonly block: CodeBlock) {}

  testsBefore(statements: readonly Statement[], place: Span): Test[] {
    const holds = (statement: Statement): boolean => touches(statement, place.start);
    const index = statements.findLastIndex(holds);
    const holder = statements[index];
    if (!holder) return [];
    const tests = statements
      .slice(0, index)
      .flatMap((earlier) =>
        earlier.kind === 'if' && earlier.then.at(-1)?.kind === 'return'
          ? [not(this.testOf(earlier.condition))]
          : [],
      );
    if (holder.kind === 'switch') tests.push(this.testOf(holder.subject));
    if (holder.kind === 'if' && holder.then.some(holds)) tests.push(this.testOf(holder.condition));
    if (holder.kind === 'if' && holder.otherwise.some(holds)) tests.push(not(this.testOf(holder.condition)));
    const inner = statementParts(holder).flatMap((part) =>
      part && !('kind' in part) ? this.testsBefore(part, place) : [],
    );
    return [...tests, ...inner];
  }

  private testOf(written: Expression): Test {
    if (++this.steps > MAX_STEPS) return UNDECIDED;
    const node = this.followed(written);
    if (node.kind === 'unary' && node.operator === '!') return not(this.testOf(node.operand));
    if (node.kind === 'binary' && ['&&', 'and'].includes(node.operator))
      return all([this.testOf(node.left), this.testOf(node.right)]);
    if (node.kind === 'binary' && ['||', 'or'].includes(node.operator))
      return not(all([not(this.testOf(node.left)), not(this.testOf(node.right))]));
    const test = this.comparisonIn(node);
    if (!test && NAMES_ENVIRONMENT.test(this.textAt(node))) this.unread ??= node;
    return test ?? UNDECIDED;
  }

  private comparisonIn(node: Expression): Test | undefined {
    if (node.kind === 'function-call' && shortName(node.name.resolved) === 'in_array')
      return this.isAmong(argumentOf(node, 0, 'needle'), argumentOf(node, 1, 'haystack'));
    if (node.kind !== 'binary' || !/^[=!]==?$/.test(node.operator)) return undefined;
    const isEqual = this.isAmong(node.left, node.right) ?? this.isAmong(node.right, node.left);
    return isEqual && node.operator.startsWith('!') ? not(isEqual) : isEqual;
  }

  private isAmong(subject: Expression | undefined, names: Expression | undefined): Test | undefined {
    const isEnvironment =
      subject && [subject, this.followed(subject)].some((node) => IS_ENVIRONMENT.test(this.textAt(node)));
    if (!isEnvironment) return undefined;
    const texts = itemsOf(readValue(this.block, names)).map(textOf);
    return texts.includes(undefined) ? undefined : (environment) => texts.includes(environment);
  }

  private followed(node: Expression): Expression {
    return (node.kind === 'variable' ? assignedValue(this.block, node) : undefined) ?? node;
  }

  private textAt({ start, end }: Span): string {
    return this.block.file.text.slice(start, end);
  }
}
