import type { Span } from '../text/span';
import type { Name } from './ast';
import type { Import, NameScope, PhpFile } from './summary';

const RELATIVE_CLASS = /^(?:self|static|parent)$/i;
const OWN_NAMESPACE = /^namespace\\/i;

export function isRelativeClass(name: string): boolean {
  return name.length <= 'static'.length && RELATIVE_CLASS.test(name);
}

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

/** As PHP compares the names of classes and methods: ASCII letters in any case. */
export function isSameName(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  // Names share their namespace or their "get", so they differ sooner from the end.
  for (let at = a.length - 1; at >= 0; at--) {
    const first = a.charCodeAt(at);
    const second = b.charCodeAt(at);
    const lower = first | 32;
    if (first !== second && (lower !== (second | 32) || lower < 97 || lower > 122)) return false;
  }
  return true;
}

/** Only the aliases of constants are case-sensitive. */
export function findImport(
  scope: NameScope,
  alias: string,
  kind: Import['kind'] = 'class',
): Import | undefined {
  for (const entry of scope.imports) {
    if (entry.alias.length !== alias.length || entry.kind !== kind) continue;
    if (kind === 'const' ? entry.alias === alias : isSameName(entry.alias, alias)) return entry;
  }
  return undefined;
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
  if (isRelativeClass(written)) return written.toLowerCase();
  if (written['namespace'.length] === '\\' && OWN_NAMESPACE.test(written))
    return qualify(scope.namespace, written.slice('namespace\\'.length));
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

/** The namespace and imports that hold at an offset. */
export function scopeAt(file: PhpFile, offset: number): NameScope | undefined {
  return file.scopes.findLast(({ start }) => start <= offset);
}
