import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import * as features from '../features/unbound';
import { checkedFiles, createWorkspace, diagnose, preview } from '../../src/index';
import { featurePlugins } from '../../src/integrations/features';
import { InvalidRequest } from '../../src/samples/invalid-request';
import { loadGrammar } from '../support/grammar';
import { MemoryFileSystem } from '../support/memory-file-system';
import { DEFAULT_MANIFEST, ROOT } from '../support/project';

/** The texts of a project below test-fixtures/, by relative path. */
export function fixture(name: string): Record<string, string> {
  const root = resolve(__dirname, '../../../test-fixtures', name);
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.md'))
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(root, path), 'utf8')]));
}

export function workspaceOn(fs: MemoryFileSystem, root = ROOT) {
  const workspace = createWorkspace(fs);
  workspace.setFolders([root]);
  return workspace;
}

/** The product as the server opens it, on files in memory. */
export async function open(files: Record<string, string | Uint8Array>, root = ROOT) {
  await loadGrammar();
  const fs = new MemoryFileSystem();
  for (const [path, content] of Object.entries({ 'composer.json': DEFAULT_MANIFEST, ...files }))
    fs.write(`${root}/${path}`, content);
  const workspace = workspaceOn(fs, root);
  const project = workspace.projectFor(root);
  assert.ok(project);
  return { fs, workspace, project };
}

function assertInside(project, { path, start, end }, what: string) {
  const length = project.files.text(path)?.length ?? 0;
  assert.ok(0 <= start && start <= end && end <= length, `${what}: ${start}..${end} is outside ${path}`);
}

/** A file's diagnostics. No rule may fail, and every range must lie in its text. */
export function diagnosticsOf(project, path: string) {
  const diagnostics = diagnose(project, path, ({ error }) => {
    throw error;
  });
  for (const { location, related = [], code } of diagnostics)
    for (const each of [{ location }, ...related]) assertInside(project, each.location, code);
  return diagnostics;
}

export function allDiagnostics(project) {
  return checkedFiles(project).flatMap((path) => diagnosticsOf(project, path));
}

/** A preview's result, or `{ refusal }`. Any other exception is a fault of ours. */
export function previewOrRefusal(project, request) {
  try {
    return { refusal: undefined, ...preview(project, request) };
  } catch (error) {
    if (!(error instanceof InvalidRequest)) throw error;
    return { refusal: error.message, output: undefined, error: undefined, notes: [] };
  }
}

/** Asks all that an editor asks with the cursor at one place. Nothing may throw or point outside a text. */
export function askEverything(project, path: string, offset: number) {
  const inside = (span, what) => assertInside(project, { path, ...span }, what);
  const touched = diagnosticsOf(project, path).slice(0, 5);
  for (const { title, changes } of touched.flatMap(({ fixes }) => fixes?.() ?? [])) {
    const [first] = changes;
    if (first?.kind === 'edit') for (const edit of first.edits) inside({ path: first.path, ...edit }, title);
  }
  for (const item of features.complete(project, path, offset, featurePlugins).items) {
    assert.ok(item.start <= offset && offset <= item.end, `${item.label} does not hold the cursor`);
    for (const edit of [item, ...(item.additionalEdits ?? [])]) inside(edit, item.label);
  }
  const hover = features.hover(project, path, offset, featurePlugins);
  if (hover) inside(hover.span, 'hover');
  for (const target of features.definition(project, path, offset, featurePlugins).targets)
    inside(target, 'definition');
  for (const { span } of [...features.outline(project, path), ...features.previewLenses(project, path)])
    inside(span, 'outline or lens');
  for (const hint of features.inlayHints(project, path))
    inside({ start: hint.offset, end: hint.offset }, 'inlay hint');
  features.signatureHelp(project, path, offset, featurePlugins);
  for (const type of features.classesAt(project, path, offset).slice(0, 1)) {
    const { error, notes } = previewOrRefusal(project, { type, format: offset % 2 ? 'json' : 'xml' });
    for (const each of [error, ...notes]) if (each?.location) inside(each.location, each.message);
  }
}

const HEADER = '<?php\nnamespace App;\nuse JMS\\Serializer\\Annotation as J;\n';

/** A project whose only source file has this code, in the namespace `App` and with JMS's annotations as `J`. */
export const withCode = (code: string) => ({ 'src/A.php': HEADER + code });

export const withMembers = (members: string) => withCode(`class A {\n${members}\n}\n`);

/** `App\A` with the property `$a`, and a mapping file for it. */
export const withMapping = (extension: 'yml' | 'xml', content: string | Uint8Array) => ({
  [`mappings/A.${extension}`]: content,
  'jms-lens.json': '{"metadataDirs": {"App": "mappings"}}',
  ...withMembers('public $a = 1;'),
});

export const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');

/** All that a user is told about `App\A`: the diagnostics, then the preview and its notes. */
export function toldAbout(project, request: object = { sample: '{}' }) {
  const { output, error, refusal, notes } = previewOrRefusal(project, { type: 'App\\A', ...request });
  return [
    ...allDiagnostics(project).map(({ severity, code, message }) => `${severity} ${code}: ${message}`),
    output ?? (refusal ? `refused: ${refusal}` : `throws: ${error?.message}`),
    ...notes.map(({ kind, message }) => `${kind}: ${message}`),
  ].join('\n');
}
