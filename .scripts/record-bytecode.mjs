// Runs the built command with this script's arguments, and adds what V8 compiled on the way to its code cache.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { script, cachePath } = createRequire(import.meta.url)('../dist/jms-lens.js');

process.on('exit', () => writeFileSync(cachePath, script.createCachedData()));
