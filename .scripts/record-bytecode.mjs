// Runs the built command with this script's arguments, and adds what V8 compiled on the way to its code cache.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import v8 from 'node:v8';

// V8 accepts the cache only under the options that it was written with, and a start has none yet.
v8.setFlagsFromString = () => undefined;

const { script, cachePath } = createRequire(import.meta.url)('../dist/jms-lens.js');

process.on('exit', () => writeFileSync(cachePath, script.createCachedData()));
