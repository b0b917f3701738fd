import assert from 'node:assert/strict';
import { complete, hover } from './unbound';
import { featurePlugins } from '../../src/integrations/features';
import { applyEdits } from '../../src/text/edit';
import { unmark, unmarkFiles } from '../support/markers';
import { projectOf, ROOT } from '../support/project';

/** Opens marked files. `ask(feature, …more)` calls a feature at the cursor. */
export async function edit(markedFiles) {
  const { files, path, offset, ranges } = unmarkFiles(markedFiles);
  const { project, workspace } = await projectOf(files);
  const ask = (feature, ...more) => feature(project, path, offset, ...more, featurePlugins);
  const textAt = (span) => project.files.text(span.path ?? path).slice(span.start, span.end);
  return { project, workspace, files, path, offset, ranges, ask, textAt };
}

export async function labels(markedFiles) {
  return (await edit(markedFiles)).ask(complete).items.map((item) => item.label);
}

/** The file after a completion is picked, with `$0` where it asks for the cursor. */
export async function pick(markedFiles, label) {
  const { project, path, offset, ask } = await edit(markedFiles);
  const { items } = ask(complete);
  const item = items.find((each) => each.label === label);
  assert.ok(item, `${label} is not among ${items.map((each) => each.label).join(', ')}`);
  assert.ok(item.start <= offset && offset <= item.end, 'The edit must hold the cursor.');
  const { newText, caret } = item;
  const marked = caret === undefined ? newText : `${newText.slice(0, caret)}$0${newText.slice(caret)}`;
  return applyEdits(project.files.text(path), [
    { ...item, newText: marked },
    ...(item.additionalEdits ?? []),
  ]);
}

/** Asserts that picking `label` in the project that `build(before)` gives leads to the file of `build(after)`. */
export async function assertPick(build, before, label, after) {
  const files = build(before);
  const name = Object.keys(files).find((each) => unmark(files[each]).cursor !== undefined);
  assert.equal(await pick(files, label), build(after)[name]);
}

export async function hoverText(markedFiles) {
  return (await edit(markedFiles)).ask(hover)?.markdown;
}

/** The files after a list of changes. */
export function applyChanges(files, changes) {
  const result = { ...files };
  const nameOf = (path) => path.slice(ROOT.length + 1);
  for (const change of changes) {
    const name = nameOf(change.path);
    if (change.kind === 'edit') result[name] = applyEdits(result[name], change.edits);
    else if (change.kind === 'create') result[name] = change.text;
    else {
      if (change.kind === 'rename') result[nameOf(change.newPath)] = result[name];
      Reflect.deleteProperty(result, name);
    }
  }
  return result;
}
