import { qualify } from '../names';
import type { ClassSummary, PhpFile } from '../summary';
import { atDeclaration } from './boundaries';
import { compact, NONE } from '../../text/lists';
import { MemberLists } from './member-lists';
import { readMembers } from './members';
import { readTypeHint, type Prefix } from './prefix';
import type { Tokens } from './tokens';
import { readClassNames } from './trait-use';

const KINDS: readonly ClassSummary['kind'][] = ['class', 'interface', 'trait', 'enum'];

function skipToBody(tokens: Tokens): void {
  if (tokens.expect('{')) return;
  while (!tokens.isKind('end') && !atDeclaration(tokens) && !tokens.accept('{')) tokens.next();
}

/** Reads a class, an interface, a trait or an enum, from its keyword on. */
export function readClass(tokens: Tokens, prefix: Prefix, file: PhpFile): ClassSummary {
  const kind = KINDS.find((word) => tokens.accept(word)) ?? 'class';
  const { written, span: nameSpan, scope } = tokens;
  tokens.next();
  const backing = tokens.accept(':') ? readTypeHint(tokens)?.names[0] : undefined;
  const extended = tokens.accept('extends') ? readClassNames(tokens) : NONE;
  const implemented = tokens.accept('implements') ? readClassNames(tokens) : NONE;
  const docblock = tokens.takeDocblock();
  const comments = tokens.takeComments(docblock);
  skipToBody(tokens);
  const bodyStart = tokens.previousEnd;
  const members = readMembers(tokens);
  const lists = new MemberLists(tokens, bodyStart, prefix.modifiers.includes('readonly'), members);
  const rest: Omit<ClassSummary, 'properties' | 'methods'> = {
    start: prefix.start,
    end: tokens.previousEnd,
    name: qualify(scope.namespace, written),
    nameSpan,
    attributes: prefix.attributes,
    docblock,
    comments,
    kind,
    file,
    scope,
    abstract: prefix.modifiers.includes('abstract'),
    final: kind === 'enum' || prefix.modifiers.includes('final'),
    backingType: backing === 'int' || backing === 'string' ? backing : undefined,
    parent: kind === 'interface' ? undefined : extended[0],
    interfaces: compact(kind === 'interface' ? extended : implemented),
    traits: compact(members.traits),
    traitRules: compact(members.traitRules),
    constants: compact(members.constants),
    danglingAttributes: compact(members.danglingAttributes),
  };
  return Object.assign(lists, rest);
}
