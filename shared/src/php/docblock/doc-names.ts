import type { Span } from '../../text/span';
import type { Name } from '../ast';
import { importedName, nameAt, qualify } from '../names';
import type { NameScope } from '../summary';

/** The full name, if it is written in full or imported. The first scope that imports it wins. */
export function importedIn(scopes: readonly NameScope[], written: string): string | undefined {
  if (written.startsWith('\\')) return written.slice(1);
  for (const scope of scopes) {
    const name = importedName(written, scope);
    if (name !== undefined) return name;
  }
  return undefined;
}

/** A name that is not imported is taken to be in the last scope's namespace. Doctrine tries it as a full one too. */
export function docName(scopes: readonly NameScope[], written: string, span: Span): Name {
  return nameAt(
    span,
    written,
    importedIn(scopes, written) ?? qualify(scopes.at(-1)?.namespace ?? '', written),
  );
}
