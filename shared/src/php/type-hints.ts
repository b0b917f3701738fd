import type { TypeHint } from './ast';

/** The types that a declaration allows beside null; none for an intersection. */
export function namesBesideNull(hint: TypeHint | undefined): string[] {
  return !hint || hint.hasIntersection ? [] : hint.names.filter((name) => name !== 'null');
}

/** The one type that a declaration allows beside null. */
export function soleTypeName(hint: TypeHint | undefined): string | undefined {
  const names = namesBesideNull(hint);
  return names.length === 1 ? names[0] : undefined;
}

/** Like `soleTypeName`, with `self` and `static` replaced by a class's name. */
export function soleTypeIn(className: string, hint: TypeHint | undefined): string | undefined {
  const name = soleTypeName(hint);
  return name === 'self' || name === 'static' ? className : name;
}
