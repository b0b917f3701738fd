import type { ClassSummary, Import, PhpFile } from '../summary';
import { atClassKeyword, MODIFIERS } from './boundaries';
import { readClass } from './classes';
import { readImports } from './imports';
import { readPrefix } from './prefix';
import { skipInlineHtml } from './skip';
import { Tokens } from './tokens';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

interface OpenScope {
  start: number;
  end: number;
  namespace: string;
  imports: Import[];
}

const STRICT_TYPES = /\s*\([^)]{0,200}\bstrict_types\s*=\s*1\b/iy;
const NAMESPACE_NAME = /\s*[{a-zA-Z_\x80-\uffff]/y;
const MEMBER_ACCESS = new Set(['::', '->']);
/** Declarations that take the waiting docblock, which then does not reach a class. */
const DOCUMENTED = new Set(['function', 'fn', 'const', 'declare']);

/**
 * Reads a file's declarations and skips its code. It never throws: half-typed text gives what can be read.
 * The span of a scope runs to the next `namespace`, so every offset of the file lies in one.
 */
export function scanPhpFile(path: string, text: string): PhpFile {
  const file = scan(path, text, false);
  return file.faults.length === 0 ? file : scan(path, text, true);
}

function scan(path: string, text: string, recovering: boolean): PhpFile {
  let scope: OpenScope = { start: 0, end: text.length, namespace: '', imports: [] };
  const scopes = [scope];
  const classes: ClassSummary[] = [];
  const tokens = new Tokens(text, skipInlineHtml(text, 0), scope, recovering);
  const file: Writable<PhpFile> = {
    path,
    text,
    strictTypes: false,
    scopes,
    classes,
    faults: tokens.faults,
  };

  while (!tokens.isKind('end') && !tokens.is('__halt_compiler')) {
    if (MEMBER_ACCESS.has(tokens.previousWord)) {
      tokens.next();
    } else if (tokens.is('namespace') && tokens.followedBy(NAMESPACE_NAME)) {
      const isFirst =
        scopes.length === 1 && scope.namespace === '' && classes.length + scope.imports.length === 0;
      if (!isFirst) {
        scope.end = tokens.start;
        scopes.push((scope = { start: tokens.start, end: text.length, namespace: '', imports: [] }));
      }
      scope.namespace = readNamespace(tokens);
      tokens.enterScope(scope);
    } else if (tokens.is('use') && tokens.previousWord !== ')') {
      tokens.next();
      if (!tokens.is('(') && !tokens.is(':')) readImports(tokens, scope.imports);
      tokens.enterScope(scope);
    } else if (tokens.accept('new')) {
      skipAnonymousClass(tokens);
    } else if (tokens.is('#[') || MODIFIERS.has(tokens.word) || atClassKeyword(tokens)) {
      const prefix = readPrefix(tokens);
      if (atClassKeyword(tokens)) classes.push(readClass(tokens, prefix, file));
    } else {
      if (tokens.is('declare') && tokens.followedBy(STRICT_TYPES)) file.strictTypes = true;
      if (DOCUMENTED.has(tokens.word)) tokens.takeDocblock();
      tokens.next();
    }
  }
  return file;
}

function readNamespace(tokens: Tokens): string {
  tokens.next();
  const name = tokens.isKind('name') ? tokens.written : '';
  if (name !== '') tokens.next();
  tokens.takeDocblock();
  return name;
}

/** Its body may hold `use Trait;`, which is not an import. */
function skipAnonymousClass(tokens: Tokens): void {
  const { start } = readPrefix(tokens);
  if (!tokens.accept('class')) return;
  for (let open = 0; !tokens.isKind('end') && (open > 0 || !tokens.is('{')); tokens.next()) {
    if (tokens.is('(')) open++;
    else if (tokens.is(')')) open--;
  }
  if (tokens.is('{')) tokens.skipBlock(start);
}
