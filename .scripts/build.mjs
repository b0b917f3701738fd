// Bundles the command line (which is also the language server) and the VS Code client into dist/.
import { isAscii } from 'node:buffer';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { recordCodeCaches } from './code-caches.mjs';
import { importedOnce, lazyBuiltIns } from './start-up-plugins.mjs';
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

const launched = ['main', 'main-check', 'main-preview', 'main-lsp'];

const bundles = [
  {
    entryPoints: ['server/src/launcher.ts'],
    outfile: 'dist/jms-lens.js',
    banner: { js: '#!/usr/bin/env node' },
  },
  ...launched.map((name) => ({
    entryPoints: [`server/src/${name}.ts`],
    outfile: `dist/${name}.js`,
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
    plugins: [lazyBuiltIns, importedOnce],
  })),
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
for (const path of launched.map((name) => `dist/${name}.js`))
  if (!isAscii(readFileSync(path))) throw new Error(`The launcher needs ${path} in ASCII.`);
chmodSync('dist/jms-lens.js', 0o755);

await recordCodeCaches();

const shipped = [
  ...results.flatMap((result) => Object.keys(result.metafile.inputs)),
  ...Object.values(copies),
];
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(shipped));
