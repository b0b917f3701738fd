import { isName, isThis, ownProperty, type Expression, type Statement } from '../../php/ast';
import type { Member } from '../../php/class-info';
import { methodBody } from '../../php/code/parse-code';
import { statementParts, walk } from '../../php/code/walk';
import type { MethodSummary } from '../../php/summary';

/** What a method's code does with the properties of `$this`, and what it calls. */
export class MethodFacts {
  readonly uses = new Set<string>();
  /** Those that it treats as an object, as in `$this->author->getName()`. */
  readonly dereferences = new Set<string>();
  /** Those that it loops over or passes to an array function. */
  readonly iterates = new Set<string>();
  /** Those that it reads as a date or a time zone, with a name that says so. */
  readonly parses = new Map<string, string>();
  readonly returns = new Set<string>();
  readonly assigns = new Map<string, Expression>();
  readonly ownCalls = new Set<string>();
  /** The methods and properties that it asks of other objects. */
  readonly foreignMembers = new Set<string>();
  /** The methods whose result it treats as an object, as `getAuthor` in `$post->getAuthor()->getName()`. */
  readonly chainedCalls = new Set<string>();
  readonly createdClasses = new Set<string>();
  /** Those whose constants or static methods it uses. */
  readonly namedClasses = new Set<string>();
  /** The strings and integers that it spells out, and the names of the class constants that it uses. */
  readonly literals = new Set<string | bigint>();
  readonly constants = new Set<string>();
}

const ARRAY_FUNCTION =
  /^\\?(?:count|sizeof|reset|end|array_(?:values|keys|merge|map|filter|slice|unique|sum|column))$/;
const LAST_ARGUMENT_IS_ARRAY = /^\\?(?:implode|array_key_exists)$/;

const PARSERS = new Map([
  ['DateTime', 'dateTime'],
  ['DateTimeImmutable', 'dateTime'],
  ['DateTimeZone', 'timeZone'],
]);

const cache = new WeakMap<MethodSummary, MethodFacts>();

function note(set: Set<string>, expression: Expression | undefined): void {
  const name = ownProperty(expression);
  if (name !== undefined) set.add(name);
}

/** `locals` has what was last assigned to each variable. */
function noteExpression(facts: MethodFacts, node: Expression, locals: Map<string, Expression>): void {
  if (node.kind === 'string' && /^[!-~]+$/.test(node.string.text)) facts.literals.add(node.string.text);
  if (node.kind === 'scalar' && typeof node.value === 'bigint') facts.literals.add(node.value);
  if (node.kind === 'class-constant') facts.constants.add(node.name);
  if ((node.kind === 'class-constant' || node.kind === 'static-call') && isName(node.class))
    facts.namedClasses.add(node.class.resolved);
  if (node.kind === 'new') {
    facts.createdClasses.add(node.class.resolved);
    const [name, topic] = [ownProperty(node.arguments[0]?.value), PARSERS.get(node.class.resolved)];
    if (name !== undefined && topic) facts.parses.set(name, topic);
  }
  if (node.kind === 'assign') {
    const name = ownProperty(node.target);
    if (name !== undefined) facts.assigns.set(name, node.value);
    if (node.target.kind === 'variable') locals.set(node.target.name, node.value);
  }
  if (node.kind === 'function-call') {
    if (ARRAY_FUNCTION.test(node.name.written))
      note(facts.iterates, node.arguments[/map/.test(node.name.written) ? 1 : 0]?.value);
    if (LAST_ARGUMENT_IS_ARRAY.test(node.name.written)) note(facts.iterates, node.arguments.at(-1)?.value);
  }
  if ((node.kind !== 'property' && node.kind !== 'method-call') || typeof node.name !== 'string') return;
  if (isThis(node.object)) (node.kind === 'property' ? facts.uses : facts.ownCalls).add(node.name);
  else facts.foreignMembers.add(node.name);
  if (node.nullsafe) return;
  note(facts.dereferences, node.object);
  const origin = node.object.kind === 'variable' ? locals.get(node.object.name) : node.object;
  if (origin?.kind === 'method-call' && typeof origin.name === 'string') facts.chainedCalls.add(origin.name);
}

function noteStatements(facts: MethodFacts, statements: readonly Statement[]): void {
  for (const statement of statements) {
    if (statement.kind === 'foreach') note(facts.iterates, statement.subject);
    if (statement.kind === 'return') note(facts.returns, statement.value);
    for (const part of statementParts(statement)) if (part && !('kind' in part)) noteStatements(facts, part);
  }
}

export function methodFacts({ summary, source, owner }: Member<MethodSummary>): MethodFacts {
  const cached = cache.get(summary);
  if (cached) return cached;
  const facts = new MethodFacts();
  const statements = summary.body && !owner.builtIn ? methodBody(source, summary) : [];
  const locals = new Map<string, Expression>();
  walk(statements, (node) => noteExpression(facts, node, locals));
  noteStatements(facts, statements);
  cache.set(summary, facts);
  return facts;
}
