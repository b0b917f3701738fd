// Lets `npm start`, `npm test` and an install from a git URL work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/esbuild')) {
  // Under `npm install --global <git URL>`, npm would pass its own --global on to this command.
  execSync('npm ci --ignore-scripts --include=dev --global=false --no-audit --no-fund', { stdio: 'inherit' });
}
