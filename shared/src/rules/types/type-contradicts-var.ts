import { type DocType, taggedTypes } from '../../metadata/inference/doc-type';
import { found } from '../../php/class-info';
import { resolveClassName } from '../../php/names';
import type { Project } from '../../project/project';
import type { ParameterNode } from '../../type-expression/tree';
import { placeOf } from '../fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { deserializedProperties } from '../subjects/deserialized-classes';
import { plainClass, singleObjectClass } from '../subjects/plain-class';
import { clashWhenSerializing, excludes } from './type-mismatch';
import { isToMany, isUsedAs, untypedProperties, type UntypedProperty } from './untyped-properties';

const SCALAR = /^(?:string|int|integer|float|double|bool|boolean)$/;
const LIST = /^(?:array|list|non-empty-list|iterable|\\?(?:\w+\\)*(?:Array)?Collection)$/;
const PLURAL = /(?<!s|u|i)s$|(?:list|collection|array|children|people|data|media|set)$/i;
const AS_COLLECTION = String.raw`\[|->(?:add|contains|remove\w*)\(|=\s*(?:\[|array\s*\(|new\s+[\w\\]*Collection)`;

interface Clash {
  readonly effect: string;
  /** The code agrees with the type, so that only the comment is wrong. */
  readonly isStale: boolean;
}

export const typeContradictsVar: Rule = {
  code: 'type-contradicts-var',
  severity: 'warning',
  what: 'A type that contradicts `@var`, on a property for which PHP declares no type: a list against a single object, one class against another, or an object against a scalar.',
  why: "If `@var` is right, JMS throws or loses the value. Where the property's name or its use agrees with the type, the comment is the likelier mistake, and this is only information.",
  example: {
    language: 'php',
    wrong: "/** @var Harbour */\n#[Type('array<App\\Geo\\Harbour>')]\npublic $home;",
    right: '/** @var Harbour */\n#[Type(Harbour::class)]\npublic $home;',
  },
  check: whenAny(untypedProperties, function* (uses, file) {
    const { project } = file;
    for (const use of uses) {
      const { site, node, property } = use;
      const docblock = property.summary.docblock?.text;
      // Most properties are scalars, and say so twice.
      if (!docblock || (node.params.length === 0 && docblock.includes(`@var ${node.name}\n`))) continue;
      const documented = soleVarType(docblock);
      const clash = documented && clashOf(project, use, documented);
      if (!clash) continue;
      yield {
        location: placeOf(site, node.nameSpan),
        message: `@var says ${documented.text}, but the type ${clash.effect}. Make the two agree.`,
        severity: clash.isStale || isFilledByJms(file, use) ? 'info' : 'warning',
      };
    }
  }),
};

/** A response's scalar that only JMS sets holds what the type says, whatever the comment claims. */
function isFilledByJms(file: CheckedFile, use: UntypedProperty): boolean {
  return (
    SCALAR.test(use.node.name) &&
    use.property.summary.visibility !== 'public' &&
    !isUsedAs(use, String.raw`=[^=]|\[|->`) &&
    deserializedProperties(file).some(({ property }) => property === use.site.holder?.property)
  );
}

function soleVarType(docblock: string): DocType | undefined {
  const types = taggedTypes(docblock.replace(/(@var\s+)\?/, '$1'), 'var')
    .flatMap(({ type }) => (type.kind === 'union' ? type.members : [type]))
    .filter(({ text }) => text.toLowerCase() !== 'null');
  return types.length === 1 ? types[0] : undefined;
}

function itemOf(type: DocType): DocType | undefined {
  if (type.kind === 'list') return type.item;
  return type.kind === 'generic' && LIST.test(type.name) ? type.items.at(-1) : undefined;
}

function clashOf(project: Project, use: UntypedProperty, documented: DocType): Clash | undefined {
  const { node, lookup, property } = use;
  const classOf = ({ kind, text }: DocType): string | undefined =>
    kind === 'name' && !SCALAR.test(text)
      ? singleObjectClass(project, resolveClassName(text, property.source.scope))?.name
      : undefined;
  const otherClass = (type: DocType, mapped: ParameterNode | undefined): Clash | undefined => {
    const name = mapped?.kind === 'type' ? found(project.classes.find(mapped.name))?.name : undefined;
    const value = name && classOf(type);
    if (!value || !plainClass(project, name) || !excludes(project, value, name)) return undefined;
    return { effect: `names the unrelated class ${name}, whose mapping JMS then uses`, isStale: false };
  };
  const item = itemOf(documented);
  const family = lookup.kind === 'built-in' ? lookup.type.family : undefined;
  if (family === 'collection') {
    if (item) return otherClass(item, node.params.at(-1));
    if (use.isContainer) return undefined;
    if (!classOf(documented)) return asDeclared(project, use, documented);
    return {
      effect: 'is a collection, so JMS throws on a single object or garbles it',
      isStale: holdsMany(use),
    };
  }
  if (use.isContainer) return undefined;
  const isScalar = family === 'string' || family === 'int' || family === 'float';
  if (item && (isScalar || plainClass(project, node.name)?.isA('Traversable') === 'no'))
    return { effect: 'is a single value, so JMS throws on a list or loses it', isStale: !holdsMany(use) };
  return (
    (lookup.kind === 'class' ? otherClass(documented, node) : undefined) ??
    asDeclared(project, use, documented)
  );
}

/** What would be wrong if PHP declared the documented type. */
function asDeclared(project: Project, use: UntypedProperty, { kind, text }: DocType): Clash | undefined {
  if (kind !== 'name') return undefined;
  const keyword = /^(?:string|int|float|bool|array)/.exec(
    SCALAR.test(text) || text === 'array' ? text : '',
  )?.[0];
  const declared =
    keyword ?? found(project.classes.find(resolveClassName(text, use.property.source.scope)))?.name;
  const clash = declared === undefined ? undefined : clashWhenSerializing(project, use, declared);
  // A documented scalar is often what the payload has, or what a generator wrote for every property.
  const isStale = keyword !== undefined || onlyListsConstants(project, declared);
  return clash && { effect: `is "${use.node.name}", with which ${clash.effect}`, isStale };
}

/** Before PHP had enums, `@var Status` pointed to the class with a string's possible values. */
function onlyListsConstants(project: Project, className = ''): boolean {
  const summary = found(project.classes.find(className))?.summary;
  return (
    summary?.kind === 'class' &&
    !summary.parent &&
    summary.constants.length > 0 &&
    summary.properties.every((property) => property.static)
  );
}

function holdsMany(use: UntypedProperty): boolean {
  const { name, summary } = use.property;
  const isXmlList = use.site.holder?.property?.xml.collection ?? false;
  return (
    PLURAL.test(name) ||
    summary.default?.kind === 'array' ||
    isXmlList ||
    isToMany(use) ||
    isUsedAs(use, AS_COLLECTION)
  );
}
