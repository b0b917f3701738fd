/** Follows builders through variables, closures and the methods that they are passed to or come from. */
import {
  type Argument,
  type Expression,
  type ExpressionOf,
  isName,
  type Statement,
  type StatementOf,
} from '../../php/ast';
import { statementParts, subexpressions } from '../../php/code/walk';
import { argumentOf, type CodeBlock, isMethodCall, type MethodCall } from '../code/blocks';
import { type Call, calleeText, certainCallee } from '../code/callees';
import { boundTo, readValue } from '../code/read-value';
import { constantTruth } from '../code/conditions';
import { assignedValue, ownPropertyName } from '../code/variables';
import { CREATED_PARTS, createdHandle, type Creation, type Handle, release } from './handles';
import { BuilderTrace, type Part } from './trace';

const CONFIGURED_PARTS = new Map<string, Part>([
  ['configureHandlers', 'handler'],
  ['configureListeners', 'listener'],
]);
const MAY_RETURN_A_PART = /Builder\b|HandlerRegistry|EventDispatcher/;
const MAX_DEPTH = 5;
const MAX_CALLS = 200;

interface Scope {
  readonly block: CodeBlock;
  readonly variables: Map<string, Handle>;
  returned?: Handle;
}

/** The builders that a run of the block creates. */
export function traceBuilders(block: CodeBlock): BuilderTrace[] {
  const tracer = new Tracer();
  tracer.statements({ block, variables: new Map() }, block.statements);
  return tracer.builders;
}

class Tracer {
  readonly builders: BuilderTrace[] = [];
  private readonly properties = new Map<string, Handle>();
  private branches: readonly object[] = [];
  private depth = 0;
  private calls = 0;

  statements(scope: Scope, statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (statement.kind === 'return') {
        const handle = statement.value && this.value(scope, statement.value);
        if (scope.returned !== handle) release(scope.returned);
        scope.returned = handle;
      } else if (statement.kind === 'if') this.choice(scope, statement);
      else if (statement.kind === 'foreach') this.loop(scope, statement);
      else this.parts(scope, statement);
    }
  }

  /** Once for each item of a list that the code spells out. */
  private loop(scope: Scope, statement: StatementOf<'foreach'>): void {
    const { block } = scope;
    const { subject, key, value, body } = statement;
    const list = this.builders.length > 0 ? readValue(block, subject) : undefined;
    if (list?.kind !== 'array' || value.kind !== 'variable') return this.parts(scope, statement);
    for (const entry of list.entries) {
      const bound = new Map(block.bound).set(value.name, entry.value);
      if (key?.kind === 'variable' && entry.key) bound.set(key.name, entry.key);
      if (++this.calls < MAX_CALLS) this.statements({ ...scope, block: { ...block, bound } }, body);
      else for (const trace of this.builders) trace.openParts.add('builder');
    }
  }

  private choice(scope: Scope, statement: StatementOf<'if'>): void {
    const holds = this.builders.length > 0 ? constantTruth(scope.block, statement.condition) : undefined;
    if (holds === undefined) this.parts(scope, statement);
    else this.statements(scope, holds ? statement.then : statement.otherwise);
  }

  private parts(scope: Scope, statement: Statement): void {
    for (const part of statementParts(statement)) {
      if (!part) continue;
      if ('kind' in part) this.value(scope, part);
      else if (statement.kind === 'try' && part === statement.body) this.statements(scope, part);
      else this.inBranch(() => this.statements(scope, part));
    }
  }

  private inBranch<Result>(follow: () => Result): Result {
    const outer = this.branches;
    this.branches = [...outer, {}];
    const result = follow();
    this.branches = outer;
    return result;
  }

  private value(scope: Scope, node: Expression): Handle | undefined {
    switch (node.kind) {
      case 'variable':
        return scope.variables.get(node.name);
      case 'property':
      case 'static-property':
        return this.properties.get(ownPropertyName(node) ?? '');
      case 'assign':
        return this.assign(scope, node);
      case 'new':
        return this.creation(scope, node, node.class.resolved);
      case 'static-call':
        return node.name === 'create' && isName(node.class) && CREATED_PARTS.has(node.class.resolved)
          ? this.creation(scope, node, node.class.resolved)
          : this.call(scope, node);
      case 'method-call': {
        const receiver = this.value(scope, node.object);
        if (receiver && isMethodCall(node)) return this.step(scope, node, receiver);
        return release(receiver) ?? this.call(scope, node);
      }
      case 'closure':
        // It runs at another time, if at all.
        this.inBranch(() => release(this.enter(scope.block, node.body, new Map(scope.variables))));
        return undefined;
      case 'binary':
      case 'conditional':
      case 'match':
        return subexpressions(node)
          .map((part, index) =>
            index === 0 ? this.value(scope, part) : this.inBranch(() => this.value(scope, part)),
          )
          .filter((handle) => handle !== undefined)
          .reduce<Handle | undefined>((other, handle) => release(other) ?? handle, undefined);
      default:
        for (const part of subexpressions(node)) release(this.value(scope, part));
        return undefined;
    }
  }

  private assign(scope: Scope, { target, value, operator }: ExpressionOf<'assign'>): Handle | undefined {
    const handle = operator ? this.inBranch(() => this.value(scope, value)) : this.value(scope, value);
    const [holder, name] =
      target.kind === 'variable'
        ? [scope.variables, target.name]
        : [this.properties, ownPropertyName(target)];
    if (name === undefined) return release(handle) ?? handle;
    if (handle) holder.set(name, handle);
    else if (this.branches.length > 0 || operator) release(holder.get(name));
    else holder.delete(name);
    return handle;
  }

  private creation(scope: Scope, node: Creation, className: string): Handle | undefined {
    const given = new Map(node.arguments.map(({ value }) => [value, this.value(scope, value)]));
    const handle = createdHandle(new BuilderTrace(scope.block, node, this.branches), node, className, given);
    if (handle?.part === 'builder' && !this.builders.includes(handle.trace)) this.builders.push(handle.trace);
    return handle;
  }

  private step(scope: Scope, call: MethodCall, receiver: Handle): Handle | undefined {
    const { trace } = receiver;
    trace.add(scope.block, call, this.branches);
    const part = CONFIGURED_PARTS.get(call.name);
    if (part) this.callback(scope, argumentOf(call, 0, 'closure'), { part, trace });
    else for (const { value } of call.arguments) release(this.value(scope, value));
    return call.name === 'build' ? undefined : receiver;
  }

  /** Runs a closure, a variable that holds one, or `$this->method(...)`. */
  private callback(scope: Scope, written: Expression | undefined, handle: Handle): void {
    const node = written?.kind === 'variable' ? assignedValue(scope.block, written) : written;
    const isReference = (node?.kind === 'method-call' || node?.kind === 'static-call') && node.firstClass;
    const callee = isReference ? this.followable(scope.block, node) : undefined;
    const [parameter] = (node?.kind === 'closure' ? node : callee?.method)?.parameters ?? [];
    const variables = new Map(callee ? [] : scope.variables).set(parameter?.name ?? '', handle);
    if (node?.kind === 'closure') this.enter(scope.block, node.body, variables);
    else if (callee) this.enter(callee, callee.statements, variables);
    else release(handle);
  }

  private call(scope: Scope, call: Call): Handle | undefined {
    const given = new Map<Argument, Handle>();
    for (const argument of call.arguments) {
      const handle = this.value(scope, argument.value);
      if (handle) given.set(argument, handle);
    }
    // A method of the same object can reach a builder in a property.
    const mayMatter =
      given.size > 0 || this.properties.size > 0 || MAY_RETURN_A_PART.test(calleeText(scope.block, call));
    const callee = mayMatter && !call.firstClass ? this.followable(scope.block, call) : undefined;
    if (!callee) return void given.forEach(release);
    const variables = new Map<string, Handle>();
    for (const [argument, handle] of given) {
      const name = argument.name ?? callee.method?.parameters[call.arguments.indexOf(argument)]?.name;
      if (name === undefined) release(handle);
      else variables.set(name, handle);
    }
    return this.enter(boundTo(callee, scope.block, call), callee.statements, variables);
  }

  private followable(block: CodeBlock, call: Call): CodeBlock | undefined {
    return this.depth < MAX_DEPTH && ++this.calls < MAX_CALLS ? certainCallee(block, call) : undefined;
  }

  private enter(
    block: CodeBlock,
    statements: readonly Statement[],
    variables: Map<string, Handle>,
  ): Handle | undefined {
    const scope: Scope = { block, variables };
    this.depth++;
    this.statements(scope, statements);
    this.depth--;
    return scope.returned;
  }
}
