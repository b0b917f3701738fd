import { git, jmsLens } from '../support/command';
import { projectOnDisk, writeFiles } from '../support/lsp-client';

export const MANIFEST = JSON.stringify({
  require: { 'jms/serializer': '^3.32' },
  autoload: { 'psr-4': { 'App\\': 'src/' } },
});

/** A mapped class whose further members start at line 5. */
export const mapped = (name, members = '', tail = '') =>
  `<?php namespace App;\nuse JMS\\Serializer\\Annotation as S;\nclass ${name} ${tail} {\n#[S\\Type('int')] public $id;\n${members}\n}\n`;

export const NAME = 'public string $name;';
export const PROJECT = { 'composer.json': MANIFEST, 'src/User.php': mapped('User', NAME) };

export function commit(root, files = {}) {
  writeFiles(root, files);
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--allow-empty', '--message', 'Next');
}

export function repositoryWith(files = PROJECT) {
  const root = projectOnDisk({});
  git(root, 'init', '--quiet', '--initial-branch', 'main');
  commit(root, files);
  return root;
}

export function diff(root, ...args) {
  const { status, stdout, stderr } = jmsLens(root, ['diff', '--format', 'json', ...args]);
  if (status === 2) throw new Error(stderr);
  const report = JSON.parse(stdout);
  return {
    ...report,
    status,
    keys: report.changes.map(({ level, key, class: name }) => `${level} ${key ?? name}`),
  };
}
