import type { Span } from '../../text/span';
import type { Name } from '../ast';
import { importedName, nameAt, qualify } from '../names';
import type { NameScope } from '../summary';

const LIBRARY_NAME = /^(?:JMS\\Serializer|Hateoas\\Configuration|(?:Doctrine|Symfony|Consistence)\\\w+)\\/;

/** Doctrine falls back to the global namespace, so a full name needs no leading backslash. */
function isFullName(scopes: readonly NameScope[], written: string): boolean {
  if (!written.includes('\\')) return false;
  const root = scopes.at(-1)?.namespace.split('\\', 1)[0] ?? '';
  return LIBRARY_NAME.test(written) || (root !== '' && written.startsWith(`${root}\\`));
}

/** The full name, if it is written in full or imported. The first scope that imports it wins. */
export function importedIn(scopes: readonly NameScope[], written: string): string | undefined {
  if (written.startsWith('\\')) return written.slice(1);
  for (const scope of scopes) {
    const name = importedName(written, scope);
    if (name !== undefined) return name;
  }
  return isFullName(scopes, written) ? written : undefined;
}

/** Any other name is taken to be in the last scope's namespace. */
export function docName(scopes: readonly NameScope[], written: string, span: Span): Name {
  return nameAt(
    span,
    written,
    importedIn(scopes, written) ?? qualify(scopes.at(-1)?.namespace ?? '', written),
  );
}

/** Before `::`, PHP's date classes need no import either. Other global names may well be the project's own. */
export function docClassName(scopes: readonly NameScope[], written: string, span: Span): Name {
  const isGlobal =
    importedIn(scopes, written) === undefined && /^DateTime(?:Immutable|Interface)?$/.test(written);
  return isGlobal ? nameAt(span, written, written) : docName(scopes, written, span);
}
