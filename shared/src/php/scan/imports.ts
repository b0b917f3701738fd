import { shortName, withoutLeadingBackslash } from '../names';
import type { Import } from '../summary';
import { atDeclaration } from './boundaries';
import type { Tokens } from './tokens';

/** Every name in a file is compared with all of them. */
const MAX_IMPORTS = 2000;

function readKind(tokens: Tokens, otherwise: Import['kind']): Import['kind'] {
  if (tokens.accept('function')) return 'function';
  return tokens.accept('const') ? 'const' : otherwise;
}

function readClauses(tokens: Tokens, imports: Import[], groupKind: Import['kind'], group: string): void {
  do {
    const kind = readKind(tokens, groupKind);
    if (!tokens.isKind('name') || tokens.is('use') || atDeclaration(tokens)) return;
    const { start, written } = tokens;
    const name = group + withoutLeadingBackslash(written);
    tokens.next();
    if (group === '' && written.endsWith('\\') && tokens.accept('{')) {
      readClauses(tokens, imports, kind, name);
      tokens.expect('}');
      continue;
    }
    let alias = shortName(written);
    if (tokens.accept('as') && tokens.isKind('name')) {
      alias = tokens.written;
      tokens.next();
    }
    if (imports.length < MAX_IMPORTS) imports.push({ start, end: tokens.previousEnd, kind, name, alias });
    else tokens.report(`A namespace may have ${MAX_IMPORTS} imports at most.`);
  } while (tokens.accept(','));
}

/** Reads what follows a top-level `use`. An import's span covers its name and alias, without `use` and `;`. */
export function readImports(tokens: Tokens, imports: Import[]): void {
  readClauses(tokens, imports, readKind(tokens, 'class'), '');
  tokens.expect(';');
}
