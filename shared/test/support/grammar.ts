import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadPhpGrammar } from '../../src/php/code/grammar';

const modules = join(__dirname, '../../../node_modules');
let loading: Promise<void> | undefined;

export function loadGrammar() {
  return (loading ??= loadPhpGrammar({
    runtimeWasm: readFileSync(join(modules, 'web-tree-sitter/web-tree-sitter.wasm')),
    grammarWasm: readFileSync(join(modules, 'tree-sitter-php/tree-sitter-php.wasm')),
  }));
}
