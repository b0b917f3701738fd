// Builds jms-lens.vsix, one file for every platform.
import { statSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import './build.mjs';

const packagePath = 'jms-lens.vsix';
const maxBytes = 2_000_000;

await createVSIX({
  packagePath,
  dependencies: false,
  // The README is for the repository: its links and its picture would be dead on the extension's page.
  readmePath: 'client/media/page.md',
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
const { size } = statSync(packagePath);
if (size > maxBytes) throw new Error(`${packagePath} has ${size} bytes, and must stay under ${maxBytes}.`);
