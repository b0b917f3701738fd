import { parseDocType, type DocType } from '../metadata/inference/doc-type';
import type { TypeHint } from '../php/ast';
import type { ClassInfo } from '../php/class-info';
import { resolveClassName } from '../php/names';
import type { ClassSummary } from '../php/summary';
import { namedType, type JmsType } from '../type-expression/jms-type';

/** PHPDoc's other names for PHP's types. */
const DOC_KEYWORDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:integer|numeric|(?:[a-z-]+-)?int)$/i, 'int'],
  [/^(?:float|double|number)$/i, 'float'],
  [/^(?:boolean|bool|true|false)$/i, 'bool'],
  [/^(?:[a-z-]+-)?string$/i, 'string'],
  [/^(?:non-empty-)?(?:array|list|iterable)$/i, 'array'],
  [/^(?:null|void)$/i, 'null'],
  [/^(?:mixed|scalar|resource|callable|array-key|[A-Z]|T[A-Z]\w*)$/, 'mixed'],
  [/^object$/, 'object'],
];

function ownName(name: string, owner: ClassInfo): string {
  if (name === 'parent') return owner.parent?.name ?? name;
  return name === 'self' || name === 'static' ? owner.name : name;
}

/** The members of a declared type, `null` included. */
export function hintedTypes(hint: TypeHint | undefined, owner: ClassInfo): JmsType[] {
  return hint?.names.map((name) => namedType(ownName(name, owner))) ?? [];
}

export function documentedTypes(type: DocType, source: ClassSummary, owner: ClassInfo): JmsType[] {
  const inner = (item: DocType): JmsType =>
    documentedTypes(item, source, owner).find(({ name }) => name !== 'null') ?? namedType('mixed');
  const resolve = (name: string): string =>
    DOC_KEYWORDS.find(([pattern]) => pattern.test(name))?.[1] ??
    (ownName(name, owner) === name ? resolveClassName(name, source.scope) : ownName(name, owner));
  switch (type.kind) {
    case 'name':
      return [namedType(resolve(type.text))];
    case 'list':
      return [namedType('array', inner(type.item))];
    case 'generic':
      return [namedType(resolve(type.name), ...type.items.map(inner))];
    case 'union':
      return type.members.flatMap((member) => documentedTypes(member, source, owner));
    case 'other':
      if (type.text.startsWith('?'))
        return [...documentedTypes(parseDocType(type.text.slice(1)), source, owner), namedType('null')];
      return type.text.startsWith('array{') ? [namedType('array')] : [];
  }
}
