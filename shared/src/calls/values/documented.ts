import { type DocType, parseDocType } from '../../metadata/inference/doc-type';
import { resolveClassName } from '../../php/names';
import type { NameScope } from '../../php/summary';
import type { Project } from '../../project/project';
import { anyOf } from './either';
import { instance, listOf, NULL, PLAIN, plain, scalar, UNKNOWN, type Value } from './value';

/** What gives the names in a docblock their meaning. */
export interface TypeScope {
  readonly project: Project;
  readonly names: NameScope;
  /** `self`, `static`, `$this` and templates. */
  readonly bound: ReadonlyMap<string, Value>;
}

const KEYWORDS: readonly (readonly [RegExp, Value])[] = [
  [/^(null|void)$/, NULL],
  [/^false$/, scalar(false)],
  [/^(bool|boolean|true)$/, plain('bool')],
  [/^(int|integer|[a-z-]+-int)$/, plain('int')],
  [/^(float|double)$/, plain('float')],
  [/^(string|[a-z-]+-string)$/, plain('string')],
  [/^(scalar|numeric|array-key)$/, PLAIN],
  [/^(non-empty-)?(array|list)$/, listOf(UNKNOWN)],
  [/^(mixed|object|iterable|callable|resource|never|parent)$/, UNKNOWN],
];

/** The value of a type such as `int` or `array`; undefined for a class. */
export function keywordValue(name: string): Value | undefined {
  return name.includes('\\')
    ? undefined
    : KEYWORDS.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
}

function namedValue(scope: TypeScope, name: string, of?: Value): Value {
  const known = scope.bound.get(name) ?? keywordValue(name);
  if (known) return known;
  const className = resolveClassName(name, scope.names);
  const lookup = scope.project.classes.find(className);
  if (lookup.status === 'missing') return UNKNOWN;
  return instance(lookup.status === 'found' ? lookup.value.name : className, of);
}

/** `array{items: list<Order>, total?: int}` */
function shapeValue(scope: TypeScope, text: string): Value {
  const inside = /^array\{(.*?),?\s*\}$/s.exec(text)?.[1];
  const parsed =
    inside === undefined
      ? undefined
      : parseDocType(`array<${inside.replace(/(?<=^|,)\s*['"]?(\w+)['"]?(\??)\s*:/g, '$1$2,')}>`);
  if (parsed?.kind !== 'generic' || !/^\s*['"]?\w+['"]?\??\s*:[^{]*$/.test(inside ?? ''))
    return listOf(UNKNOWN);
  const entries = parsed.items.flatMap(({ text: key }, index) => {
    const type = index % 2 === 0 ? parsed.items[index + 1] : undefined;
    return type
      ? [{ key: key.replace('?', ''), value: documentedValue(scope, type), optional: key.endsWith('?') }]
      : [];
  });
  return entries.length * 2 === parsed.items.length ? { kind: 'array', entries } : listOf(UNKNOWN);
}

function unionValue(scope: TypeScope, members: readonly DocType[]): Value {
  const values = members.map((member) => documentedValue(scope, member));
  const list = values.find((value) => value.kind === 'array' && value.rest !== UNKNOWN);
  if (list?.kind !== 'array') return anyOf(values);
  // In `Collection|Tag[]` and `array|Tag[]`, the list says what the other holds.
  const isHolder = ({ text }: DocType): boolean =>
    /^(array|iterable)$|(Collection|Iterator|Traversable|Generator)$/.test(text);
  const pager = members.findIndex(({ text }) => /Pagina|Pager/.test(text));
  const paginator = values[pager];
  if (paginator?.kind === 'object') return { ...paginator, of: list.rest };
  return anyOf(values.filter((_, index) => !members[index] || !isHolder(members[index])));
}

export function documentedValue(scope: TypeScope, type: DocType): Value {
  switch (type.kind) {
    case 'name':
      return namedValue(scope, type.text);
    case 'list':
      return listOf(documentedValue(scope, type.item));
    case 'union':
      return unionValue(scope, type.members);
    case 'generic': {
      const [first] = type.items;
      const item = documentedValue(
        scope,
        type.items.at(type.name.endsWith('Generator') && type.items.length > 1 ? 1 : -1) ?? type,
      );
      if (!/^(non-empty-)?(array|list|iterable)$/i.test(type.name)) return namedValue(scope, type.name, item);
      return listOf(item, type.items.length > 1 && first?.text.endsWith('string') ? 'map' : undefined);
    }
    case 'other':
      if (type.text.startsWith('?'))
        return anyOf([documentedValue(scope, parseDocType(type.text.slice(1))), NULL]);
      return type.text.startsWith('array{')
        ? shapeValue(scope, type.text)
        : (scope.bound.get(type.text) ?? UNKNOWN);
  }
}
