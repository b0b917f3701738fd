// Bundles the command line (which is also the language server) and the VS Code client into dist/.
import { isAscii } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { thirdPartyNotices } from './notices.mjs';

const require = createRequire(import.meta.url);

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // Names stay, so that a logged stack trace can be read.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  sourcemap: process.argv.includes('--source-maps'),
  metafile: true,
  logLevel: 'warning',
  alias: {
    // The default entries do not survive bundling: one needs import.meta, the other a dynamic require.
    'web-tree-sitter': require.resolve('web-tree-sitter'),
    'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
  },
};

const bundles = [
  {
    entryPoints: ['server/src/launcher.ts'],
    outfile: 'dist/jms-lens.js',
    banner: { js: '#!/usr/bin/env node' },
  },
  {
    entryPoints: ['server/src/main.ts'],
    outfile: 'dist/main.js',
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
  },
  { entryPoints: ['client/src/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'] },
];

const copies = {
  'dist/web-tree-sitter.wasm': 'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'dist/tree-sitter-php.wasm': 'node_modules/tree-sitter-php/tree-sitter-php.wasm',
  'dist/php': 'server/php',
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const results = await Promise.all(bundles.map((bundle) => build({ ...common, ...bundle })));
for (const [target, source] of Object.entries(copies)) cpSync(source, target, { recursive: true });
// esbuild escapes other characters everywhere but in a regular expression.
if (!isAscii(readFileSync('dist/main.js'))) throw new Error('The launcher needs dist/main.js in ASCII.');
chmodSync('dist/jms-lens.js', 0o755);

// The example has errors on purpose, and the server ends with its input. Without the cache, starting is only slower.
for (const args of [
  ['check', 'test-fixtures/example'],
  ['lsp', '--stdio'],
]) {
  spawnSync(process.execPath, ['.scripts/record-bytecode.mjs', ...args], {
    stdio: 'ignore',
    timeout: 60_000,
  });
}

const shipped = [
  ...results.flatMap((result) => Object.keys(result.metafile.inputs)),
  ...Object.values(copies),
];
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(shipped));
