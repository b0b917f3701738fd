// The entry point. It runs a bundle with the bytecode that the build recorded, which spares a quarter of the start.
// V8 ignores bytecode of another version, such as VS Code's, and compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

// The .vsix has only the complete bundle.
const name =
  process.argv[2] === 'check' && existsSync(join(__dirname, 'main-check.js')) ? 'main-check' : 'main';
const bundle = join(__dirname, `${name}.js`);

// Loading bytecode takes time too, and the server shares little of it with the commands.
export const cachePath = join(__dirname, `${process.argv[2] === 'lsp' ? 'lsp' : name}.cache`);

// The build makes the bundle one function, in ASCII, since decoding and wrapping it here would copy it twice.
export const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle,
  cachedData: existsSync(cachePath) ? readFileSync(cachePath) : undefined,
});

Reflect.apply(script.runInThisContext(), undefined, [createRequire(bundle), __dirname]);
