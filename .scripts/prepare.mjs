// npm runs this for `npm pack` and for an install from a git URL, where nothing is built yet.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import './install.mjs';

await import('./build.mjs');

// For `npm install --global <git URL>`, npm prepares a temporary clone with a nested install that inherits
// --global. That leaves a link to the clone where the package belongs, so the package would be unpacked
// into the clone and deleted with it. Once the nested install is over, put the empty folder back.
const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: nested } = process.env;
const clone = realpathSync('.');
if (prefix && !nested && basename(clone).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/jms-lens');
  if (existsSync(installed) && realpathSync(installed) === clone) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
