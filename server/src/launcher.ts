// The entry point. It runs a bundle with the bytecode that the build recorded, which spares a quarter of the start.
// V8 ignores bytecode of another version, such as VS Code's, and compiles as usual.
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const [, , command = ''] = process.argv;
// The .vsix has only the complete bundle.
const hasOwnBundle =
  /^(?:check|preview|lsp)$/.test(command) && existsSync(join(__dirname, `main-${command}.js`));
const name = hasOwnBundle ? `main-${command}` : 'main';
const bundle = join(__dirname, `${name}.js`);

export const cachePath = join(__dirname, `${name}.cache`);

function readInto(buffer: Buffer, path: string): Buffer {
  const descriptor = openSync(path, 'r');
  let length = 0;
  for (let count; (count = readSync(descriptor, buffer, length, buffer.length - length, length));)
    length += count;
  closeSync(descriptor);
  return buffer.subarray(0, length);
}

function compile(): Script {
  const cacheSize = statSync(cachePath, { throwIfNoEntry: false })?.size;
  // One buffer for both files, since getting fresh memory takes longer than reading.
  const buffer = Buffer.allocUnsafeSlow(Math.max(statSync(bundle).size, cacheSize ?? 0));
  // The build makes the bundle one function, in ASCII, since decoding and wrapping it here would copy it twice.
  const source = readInto(buffer, bundle).toString('latin1');
  return new Script(source, {
    filename: bundle,
    cachedData: cacheSize ? readInto(buffer, cachePath) : undefined,
  });
}

export const script = compile();

Reflect.apply(script.runInThisContext(), undefined, [createRequire(bundle), __dirname]);
