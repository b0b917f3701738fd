import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { binary, projectOnDisk } from './lsp-client';

/** The tests may themselves run in CI, in a hook, or for a user with global git settings. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GITHUB_WORKSPACE|CI_PROJECT_DIR|GIT_.*)$/.test(name)),
  ),
  GIT_CONFIG_GLOBAL: '/dev/null',
  XDG_CONFIG_HOME: '/dev/null',
};

export const jmsLens = (cwd, args, options = {}) =>
  spawnSync(process.execPath, [options.binary ?? binary, ...args], {
    cwd,
    encoding: 'utf8',
    ...options,
    env: { ...env, ...options.env },
  });

/** Runs a line of `sh`, in which `"$@"` is the command. */
export const inShell = (cwd, line) =>
  spawnSync('sh', ['-c', line, 'sh', process.execPath, binary], { cwd, env, encoding: 'utf8' });

export const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  });

export const isRoot = process.getuid?.() === 0;
export const NOBODY = 65534;
let publicBuild;

/** Nothing is forbidden to root, so then another user runs a copy of the build. */
export function jmsLensAsUser(root, args) {
  if (!isRoot) return jmsLens(root, args);
  if (!publicBuild) {
    publicBuild = projectOnDisk({});
    cpSync(dirname(binary), publicBuild, { recursive: true });
    chmodSync(publicBuild, 0o755);
  }
  execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, root]);
  return jmsLens(root, args, { binary: join(publicBuild, 'jms-lens.js'), uid: NOBODY, gid: NOBODY });
}

/** A class in `App` with one property for each type, from line 4 on. */
export const typedClass = (name, ...types) =>
  `<?php namespace App;\nuse JMS\\Serializer\\Annotation as S;\nclass ${name} {\n${types.map((type, i) => `  #[S\\Type('${type}')] public $p${i}${/App|Date/i.test(type) ? '' : ' = 1'};\n`).join('')}}\n`;

/** The file of each diagnostic that `check` reports. */
export const faultyFiles = (cwd, args = [], options = {}) =>
  JSON.parse(jmsLens(cwd, ['check', '--format', 'json', ...args], options).stdout).diagnostics.map(
    ({ file }) => file,
  );
