import type { TypeHint } from '../../php/ast';
import { found } from '../../php/class-info';
import { namesBesideNull } from '../../php/type-hints';
import type { Project } from '../../project/project';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { isAtLeast, type JmsVersion } from '../catalogue/index';

const SCALARS = new Set(['int', 'float', 'bool', 'true', 'false', 'string', 'iterable']);
const NOT_INFERRED = new Set([
  'array',
  'mixed',
  'object',
  'callable',
  'null',
  'void',
  'never',
  'self',
  'static',
  'parent',
]);

/** The order in which a union's members are tried; classes come last. */
const UNION_ORDER = ['true', 'false', 'bool', 'int', 'float', 'array', 'string'];

function isInferred(project: Project, name: string): boolean {
  if (SCALARS.has(name)) return true;
  return !NOT_INFERRED.has(name) && project.classes.find(name).status !== 'missing';
}

export function enumType(project: Project, hint: TypeHint | undefined): JmsType | undefined {
  const [name, other] = namesBesideNull(hint);
  if (!name || other || SCALARS.has(name) || NOT_INFERRED.has(name)) return undefined;
  const summary = found(project.classes.find(name))?.summary;
  return summary?.kind === 'enum'
    ? namedType('enum', namedType(summary.name), summary.backingType ? 'value' : 'name')
    : undefined;
}

/** The type that JMS takes from a property's declared type or a getter's return type. */
export function phpType(
  project: Project,
  hint: TypeHint | undefined,
  version: JmsVersion,
): JmsType | undefined {
  const names = namesBesideNull(hint);
  if (names.length <= 1) return names[0] && isInferred(project, names[0]) ? namedType(names[0]) : undefined;
  if (!isAtLeast(version, '3.31')) return undefined;
  const place = (name: string): number =>
    UNION_ORDER.includes(name) ? UNION_ORDER.indexOf(name) : UNION_ORDER.length;
  const members = names
    .flatMap((name) => (name === 'iterable' ? ['Traversable', 'array'] : [name]))
    .filter((name) => name === 'array' || isInferred(project, name))
    .sort((a, b) => place(a) - place(b));
  return members.length > 0
    ? namedType(
        'union',
        members.map((name) => namedType(name)),
      )
    : undefined;
}
