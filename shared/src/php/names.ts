import type { Span } from '../text/span';
import type { Name } from './ast';
import type { Import, NameScope } from './summary';

const RELATIVE_CLASSES = new Set(['self', 'static', 'parent']);

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}

export function qualify(namespace: string, name: string): string {
  return namespace === '' ? name : `${namespace}\\${name}`;
}

export function withoutLeadingBackslash(name: string): string {
  return name.startsWith('\\') ? name.slice(1) : name;
}

/** Only the aliases of constants are case-sensitive. */
export function findImport(
  scope: NameScope,
  alias: string,
  kind: Import['kind'] = 'class',
): Import | undefined {
  return scope.imports.find(
    (entry) =>
      entry.kind === kind &&
      entry.alias.length === alias.length &&
      (entry.alias === alias || (kind !== 'const' && entry.alias.toLowerCase() === alias.toLowerCase())),
  );
}

/** The full name that a `use` statement gives to `written`, if one covers its first part. */
export function importedName(written: string, scope: NameScope): string | undefined {
  const separator = written.indexOf('\\');
  const entry = findImport(scope, separator < 0 ? written : written.slice(0, separator));
  return entry && (separator < 0 ? entry.name : entry.name + written.slice(separator));
}

/** Without a leading backslash. `self`, `static` and `parent` come back in lower case. */
export function resolveClassName(written: string, scope: NameScope): string {
  if (written.startsWith('\\')) return written.slice(1);
  const lower = written.toLowerCase();
  if (RELATIVE_CLASSES.has(lower)) return lower;
  if (lower.startsWith('namespace\\')) return qualify(scope.namespace, written.slice('namespace\\'.length));
  return importedName(written, scope) ?? qualify(scope.namespace, written);
}

/** A bare name that is not imported stays as it is, because PHP falls back to the global one. */
export function resolveFunctionName(
  written: string,
  scope: NameScope,
  kind: 'function' | 'const' = 'function',
): string {
  if (written.includes('\\')) return resolveClassName(written, scope);
  return findImport(scope, written, kind)?.name ?? written;
}

export function nameAt(span: Span, written: string, resolved: string): Name {
  return { start: span.start, end: span.end, written, resolved };
}
