import { posix } from 'node:path';
import { argumentEntries } from '../../php/argument-entries';
import { isThis, type Argument, type Expression, type ExpressionOf } from '../../php/ast';
import { deferredExpression } from '../../php/code/parse-code';
import { statementParts } from '../../php/code/walk';
import { shortName } from '../../php/names';
import { tryEvaluating } from '../../runtime/errors';
import { concatMapped } from '../../text/mapped-string';
import type { Span } from '../../text/span';
import {
  arrayNode,
  computedString,
  entriesOf,
  integerOf,
  keyOf,
  relocated,
  textOf,
  unknownNode,
  valueAt,
  type Entry,
  type ValueNode,
} from '../../text/value-node';
import type { CodeBlock } from './blocks';
import { calleeOf, selfOf } from './callees';
import { computedValue } from './computed-value';
import { phpValueOf } from './node-values';
import { assignedValue, constantValue, ownPropertyName, propertyValue, type Written } from './variables';

const MAX_STEPS = 5000;
const MAX_DEPTH = 100;
const MAX_LENGTH = 10_000;

/**
 * The value of an expression in set-up code, with the place of each part. Unlike the evaluator it needs no
 * call to start from, and what it cannot follow is an `unknown` node that leaves the rest standing.
 */
export function readValue(block: CodeBlock, expression: Expression): ValueNode;
export function readValue(block: CodeBlock, expression: Expression | undefined): ValueNode | undefined;
export function readValue(block: CodeBlock, expression: Expression | undefined): ValueNode | undefined {
  return expression && new ValueReader().read(block, expression);
}

/** What a method without parameters returns, if it has a single `return`. */
export function returnedValue(block: CodeBlock): ValueNode | undefined {
  return readValue(block, soleResult(block));
}

/** The callee's block with the values that a call gives its parameters. */
export function boundTo(
  callee: CodeBlock,
  caller: CodeBlock,
  call: ExpressionOf<'method-call' | 'static-call'>,
): CodeBlock {
  const reader = new ValueReader();
  return reader.bind(callee, arrayNode(call, reader.entries(caller, call.arguments)));
}

function soleResult({ statements }: CodeBlock): Expression | undefined {
  const returnsIn = (list: CodeBlock['statements']): number =>
    list
      .flatMap((statement) => statementParts(statement))
      .reduce(
        (sum, part) => sum + (part && !('kind' in part) ? returnsIn(part) : 0),
        list.filter(({ kind }) => kind === 'return').length,
      );
  const last = statements.at(-1);
  return last?.kind === 'return' && returnsIn(statements) === 1 ? last.value : undefined;
}

function computedAtRunTime(span: Span): ValueNode {
  return unknownNode(span, 'It is computed at run time.');
}

class ValueReader {
  private steps = 0;
  private depth = 0;

  read(block: CodeBlock, expression: Expression): ValueNode {
    if (++this.steps > MAX_STEPS || this.depth > MAX_DEPTH) return computedAtRunTime(expression);
    this.depth++;
    const value = this.valueOf(block, expression);
    this.depth--;
    return value ?? computedAtRunTime(expression);
  }

  private valueOf(block: CodeBlock, node: Expression): ValueNode | undefined {
    switch (node.kind) {
      case 'string':
      case 'scalar':
        return node;
      case 'deferred':
        return this.read(block, deferredExpression(block.file, node));
      case 'array':
        return this.array(block, node);
      case 'new':
        return {
          kind: 'object',
          start: node.start,
          end: node.end,
          className: node.class.resolved,
          nameSpan: node.class,
          entries: this.entries(block, node.arguments),
        };
      case 'variable':
        return this.variable(block, node);
      case 'index':
        return (
          node.index &&
          valueAt(
            this.read(block, node.base),
            keyOf({ key: this.read(block, node.index), value: computedAtRunTime(node) }) ?? '',
          )
        );
      case 'property':
      case 'static-property':
        return this.follow(propertyValue(block, ownPropertyName(node) ?? '$'));
      case 'interpolation':
        return this.concatenation(block, node, node.parts);
      case 'binary':
        return node.operator === '.'
          ? this.concatenation(block, node, [node.left, node.right])
          : this.evaluated(block, node);
      case 'constant':
        return this.constant(block, node);
      case 'class-constant':
        return this.classConstant(block, node);
      case 'unary':
        return this.evaluated(block, node);
      case 'function-call':
        return this.functionCall(block, node);
      case 'method-call':
      case 'static-call':
        return this.methodCall(block, node);
      default:
        return undefined;
    }
  }

  private follow(written: Written | undefined): ValueNode | undefined {
    return written && this.read(written.block, written.expression);
  }

  entries(block: CodeBlock, args: readonly Argument[]): Entry[] {
    return argumentEntries(args, (value) => this.read(block, value));
  }

  private array(block: CodeBlock, node: ExpressionOf<'array'>): ValueNode {
    const entries = node.items.flatMap(({ key, value, spread }) => {
      const item = this.read(block, value);
      return spread && item.kind === 'array'
        ? item.entries
        : [{ key: key && this.read(block, key), value: item }];
    });
    return entries.length > MAX_LENGTH ? computedAtRunTime(node) : arrayNode(node, entries);
  }

  private variable(block: CodeBlock, node: ExpressionOf<'variable'>): ValueNode | undefined {
    const value = assignedValue(block, node);
    return value ? this.read(block, value) : block.bound?.get(node.name);
  }

  private concatenation(block: CodeBlock, span: Span, parts: readonly Expression[]): ValueNode | undefined {
    const strings = [];
    for (const part of parts) {
      const value = this.read(block, part);
      if (value.kind !== 'string' || value.string.text.length > MAX_LENGTH) return undefined;
      strings.push((value.start === part.start ? value : computedString(value.string.text, part)).string);
    }
    return { kind: 'string', start: span.start, end: span.end, string: concatMapped(strings) };
  }

  private constant(block: CodeBlock, node: ExpressionOf<'constant'>): ValueNode {
    const texts = new Map([
      ['__DIR__', posix.dirname(block.file.path)],
      ['__FILE__', block.file.path],
      ['__NAMESPACE__', (block.source?.scope ?? block.file.scopes[0])?.namespace],
      ['DIRECTORY_SEPARATOR', '/'],
    ]);
    const text = texts.get(shortName(node.name.resolved));
    return text === undefined ? this.evaluated(block, node) : computedString(text, node);
  }

  private classConstant(block: CodeBlock, node: ExpressionOf<'class-constant'>): ValueNode {
    const isOwn = ['self', 'static'].includes(node.class.resolved);
    if (node.name === 'class' && !isOwn) return computedString(node.class.resolved, node);
    const own = isOwn ? this.follow(constantValue(block, node.name)) : undefined;
    return own ? relocated(own, node) : this.evaluated(block, node);
  }

  private evaluated(block: CodeBlock, node: Expression): ValueNode {
    return computedValue(block.project, node, (php) =>
      php.evaluate(node, { source: block.source ?? block.file, self: selfOf(block) }),
    );
  }

  private functionCall(block: CodeBlock, node: ExpressionOf<'function-call'>): ValueNode | undefined {
    const name = shortName(node.name.resolved).toLowerCase();
    const args = node.arguments.map(({ value }) => this.read(block, value));
    const first = textOf(args[0]);
    if (first !== undefined) {
      if (name === 'realpath') return computedString(posix.normalize(first), node);
      if (name === 'param') return computedString(`%${first}%`, node);
      const levels = args[1] ? integerOf(args[1]) : 1;
      if (name === 'dirname' && levels)
        return computedString(posix.join(first, '../'.repeat(Math.min(Math.abs(levels), 99)), '.'), node);
    }
    const values = tryEvaluating(() => args.map(phpValueOf));
    return values && computedValue(block.project, node, (php) => php.callValue(name, values));
  }

  private methodCall(
    block: CodeBlock,
    node: ExpressionOf<'method-call' | 'static-call'>,
  ): ValueNode | undefined {
    if (typeof node.name !== 'string') return undefined;
    const args = this.entries(block, node.arguments);
    const parameter = node.name === 'getParameter' ? textOf(args[0]?.value) : undefined;
    if (parameter !== undefined) return computedString(`%${parameter}%`, node);

    if (node.kind === 'method-call' && !isThis(node.object)) {
      // Setters return their object.
      const receiver = /^(set|enable)[A-Z]/.test(node.name) ? this.read(block, node.object) : undefined;
      return receiver?.kind === 'object' ? receiver : undefined;
    }
    const callee = calleeOf(block, node);
    const expression = callee && soleResult(callee);
    const value = expression && this.read(this.bind(callee, arrayNode(node, args)), expression);
    return value && (callee.file === block.file && value.kind !== 'string' ? value : relocated(value, node));
  }

  bind(callee: CodeBlock, args: ValueNode): CodeBlock {
    const bound = new Map<string, ValueNode>();
    for (const [index, parameter] of (callee.method?.parameters ?? []).entries()) {
      const positional = entriesOf(args)
        .filter((entry) => !entry.key)
        .slice(index);
      const given = parameter.variadic
        ? arrayNode(args, positional)
        : (valueAt(args, parameter.name) ?? positional[0]?.value);
      const value = given ?? (parameter.default && this.read(callee, parameter.default));
      if (value) bound.set(parameter.name, value);
    }
    return { ...callee, bound };
  }
}
