import type { Node } from 'web-tree-sitter';
import type { Span } from '../../text/span';
import type { Expression, Statement } from '../ast';
import { scopeAt } from '../names';
import type { NameScope, PhpFile } from '../summary';
import { expressionReaders } from './read-expression';
import { BLOCK_NODES, SKIPPED_NODES, statementReaders } from './read-statement';
import { children, type Reader, UNREADABLE, Unsupported } from './reader';

/** Deeper code is `invalid`, so whoever recurses over our tree cannot overflow the stack. */
const MAX_NESTING = 300;

const GLOBAL_SCOPE: NameScope = { start: 0, end: 0, namespace: '', imports: [] };

type Invalid = Span & { readonly kind: 'invalid'; readonly reason: string };

export class TreeReader implements Reader {
  private depth = 0;

  /** `shift` leads from an offset in the parsed text to one in the file. */
  constructor(
    private readonly file: PhpFile,
    private readonly shift: number,
  ) {}

  get fileText(): string {
    return this.file.text;
  }

  span(node: Node): Span {
    return { start: node.startIndex + this.shift, end: node.endIndex + this.shift };
  }

  scopeOf(node: Node): NameScope {
    return scopeAt(this.file, node.startIndex + this.shift) ?? GLOBAL_SCOPE;
  }

  expression(node: Node): Expression {
    return this.read(node, expressionReaders.get(node.type));
  }

  statements(node: Node | null | undefined): Statement[] {
    if (!node || SKIPPED_NODES.has(node.type)) return [];
    return [this.read(node, BLOCK_NODES.has(node.type) ? readBlock : statementReaders.get(node.type))].flat();
  }

  private read<Result>(
    node: Node,
    read: ((node: Node, reader: Reader) => Result) | undefined,
  ): Result | Invalid {
    const invalid = (reason: string): Invalid => ({ kind: 'invalid', ...this.span(node), reason });
    if (this.depth >= MAX_NESTING) return invalid('This code is nested too deeply.');
    if (!BLOCK_NODES.has(node.type) && hasOwnError(node)) return invalid(UNREADABLE);
    if (!read) return invalid(`This ${node.type.replaceAll('_', ' ')} is not supported.`);
    this.depth++;
    try {
      return read(node, this);
    } catch (error) {
      if (error instanceof Unsupported) return invalid(error.message);
      throw error;
    } finally {
      this.depth--;
    }
  }
}

function readBlock(node: Node, reader: Reader): Statement[] {
  return children(node).flatMap((part) => reader.statements(part));
}

/** Whether there is a syntax error that no expression or statement further in accounts for. */
function hasOwnError(node: Node): boolean {
  const pending = [node];
  for (const suspect of pending) {
    if (!suspect.hasError) continue;
    if (suspect.isError || suspect.isMissing) return true;
    for (const part of suspect.children) if (part.isMissing || !standsAlone(part)) pending.push(part);
  }
  return false;
}

function standsAlone({ type }: Node): boolean {
  return expressionReaders.has(type) || statementReaders.has(type) || BLOCK_NODES.has(type);
}
