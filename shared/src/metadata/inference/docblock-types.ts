import { found, type Member } from '../../php/class-info';
import { qualify, withoutLeadingBackslash } from '../../php/names';
import type { ClassSummary, MethodSummary, PropertySummary } from '../../php/summary';
import { locate } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { readType } from '../../type-expression/read-type';
import type { ClassContext } from '../resolution/class-context';
import type { PropertyDraft } from '../resolution/property-options';
import { taggedTypes, type DocType } from './doc-type';

type Documented = Member<PropertySummary> | Member<MethodSummary>;

const PRIMITIVES = new Set(['int', 'integer', 'float', 'bool', 'boolean', 'double', 'string']);
const PSEUDO_TYPES =
  /^(mixed|object|callable|iterable|array|list|resource|scalar|numeric|null|void|true|false|self|static)$|-/;

class UnusableType extends Error {}

class UnknownType extends Error {}

function documentedTypes({ name, summary, owner }: Documented): DocType[] {
  const isMethod = 'parameters' in summary;
  if (!summary.docblock) {
    const constructor = !isMethod && summary.promoted ? found(owner.findMethod('__construct')) : undefined;
    const tags = constructor?.summary.docblock ? taggedTypes(constructor.summary.docblock.text, 'param') : [];
    return tags.filter(({ next }) => next === `$${name}`).map(({ type }) => type);
  }
  return taggedTypes(summary.docblock.text, isMethod ? 'return' : 'var')
    .flatMap(({ type }) => (type.kind === 'union' ? type.members : [type]))
    .filter(({ text }) => text !== 'null');
}

/** Turns a member's documented type into a type expression, by JMS's own rules for names. */
class DocblockReading {
  private readonly where: string;
  private readonly home: ClassSummary;

  constructor(
    private readonly context: ClassContext,
    member: Documented,
  ) {
    this.where = `for collection in ${member.owner.name}:${member.name}`;
    this.home = 'parameters' in member.summary ? member.owner.summary : member.source;
  }

  expressionOf(type: DocType): string {
    if (type.kind === 'list') return `array<${this.nameOf(type.item)}>`;
    if (type.kind !== 'generic') return this.nameOf(type);
    if (type.name !== 'array' && type.name !== 'list') {
      throw new UnusableType(`Can't use non-array generic type ${type.name} ${this.where}`);
    }
    return `${type.name}<${type.items.map((item) => this.nameOf(item)).join(',')}>`;
  }

  private nameOf({ kind, text }: DocType): string {
    if (kind !== 'name') throw new UnusableType(`Can't use unsupported type ${text} ${this.where}`);
    if (PRIMITIVES.has(text) || text.startsWith('\\')) return withoutLeadingBackslash(text);
    const { classes } = this.context.project;
    const { namespace, imports } = this.home.scope;
    const neighbour = qualify(namespace, text);
    const asNeighbour = classes.find(neighbour).status;
    if (asNeighbour === 'found') return neighbour;
    const imported = imports.find(({ name, alias }) => alias === text || name.endsWith(`\\${text}`));
    if (imported) return imported.name;
    const aliased = this.typeAlias(text);
    if (aliased) return aliased;
    const asGlobal = classes.find(text).status;
    if (asGlobal === 'found') return text;
    if (!PSEUDO_TYPES.test(text) && (asNeighbour === 'unknown' || asGlobal === 'unknown'))
      throw new UnknownType(text);
    throw new UnusableType(
      `Can't use incorrect type ${text} for collection in ${this.home.name}:${this.where.split(':').pop()}`,
    );
  }

  private typeAlias(name: string): string | undefined {
    const docblock = this.home.docblock?.text ?? '';
    const definition = docblock.replace(/@(?:phpstan|psalm)-type[ \t]+(\w+)[ \t]*=?/g, (tag, alias) =>
      alias === name ? '@alias ' : tag,
    );
    const type = taggedTypes(definition, 'alias')[0]?.type;
    if (type?.text.startsWith('array{')) return 'array';
    const aliases = Array.from(docblock.matchAll(/-type[ \t]+(\w+)/g), ([, alias]) => alias);
    const isPlain = ({ kind, text }: DocType): boolean => kind === 'name' && !aliases.includes(text);
    if (type?.kind === 'generic' && type.name === 'array' && type.items.every(isPlain))
      return this.expressionOf(type);
    if (type || /@(?:phpstan|psalm)-import-type/.test(docblock)) throw new UnknownType(name);
    return undefined;
  }
}

/** The type that JMS takes from `@var`, `@param` or `@return`. It throws on many that PHPDoc allows. */
export function docblockType(
  context: ClassContext,
  draft: PropertyDraft,
  member: Documented,
): JmsType | undefined {
  const [type, ...others] = documentedTypes(member);
  if (!type || others.length > 0 || type.text === 'array' || type.text === 'list') return undefined;
  const location = locate(member.source.file.path, member.summary.nameSpan);
  try {
    return readType(new DocblockReading(context, member).expressionOf(type)).type;
  } catch (error) {
    if (error instanceof UnknownType) {
      draft.unknown = { reason: `The documented type ${error.message} cannot be resolved.`, location };
    } else if (error instanceof UnusableType) {
      context.fault('inferred-type', location, {
        exception: 'InvalidArgumentException',
        message: error.message,
      });
    } else throw error;
    return undefined;
  }
}
