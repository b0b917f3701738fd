import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  commands,
  extensions,
  languages,
  Range,
  Selection,
  Uri,
  ViewColumn,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';

export const extension = extensions.getExtension('jms-lens.jms-lens');
export const file = (path) => Uri.joinPath(workspace.workspaceFolders[0].uri, path);
export const run = (name, ...args) => commands.executeCommand(`jmsLens.${name}`, ...args);

/** Repeats a check until it stops throwing. The limit is far above what a busy machine needs. */
export async function eventually(check) {
  const deadline = Date.now() + 60_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(100);
  }
}

export function rangeOf(document, text) {
  const start = document.getText().indexOf(text);
  assert.ok(start >= 0, `${text} is not in:\n${document.getText()}`);
  return new Range(document.positionAt(start), document.positionAt(start + text.length));
}

export async function open(path, cursorAt) {
  const editor = await window.showTextDocument(file(path), { viewColumn: ViewColumn.One });
  if (cursorAt)
    editor.selection = new Selection(
      ...Array(2).fill(rangeOf(editor.document, cursorAt).start.translate(0, 1)),
    );
  return editor.document;
}

/** Replaces a piece of a document, or all of it, without saving. */
export async function type(document, before, after) {
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, before ?? document.getText()), after);
  assert.ok(await workspace.applyEdit(edit));
}

export function problemsIn(uri) {
  return languages.getDiagnostics(uri).filter(({ source }) => /jms/i.test(source));
}

export function visible(scheme) {
  return eventually(() => {
    const editor = window.visibleTextEditors.find(({ document }) => document.uri.scheme === scheme);
    assert.ok(editor, `no ${scheme} editor is visible`);
    return editor;
  });
}

export const previewEditor = () => visible('jms-lens-preview');

export function previewShows(pattern, { without } = {}) {
  return eventually(async () => {
    const { document } = await previewEditor();
    assert.match(document.getText(), pattern);
    if (without) assert.doesNotMatch(document.getText(), without);
    return document;
  });
}

export function lens(uri, title) {
  return eventually(async () => {
    const lenses = await commands.executeCommand('vscode.executeCodeLensProvider', uri, 100);
    const found = lenses.find(({ command }) => title.test(command.title));
    assert.ok(found, `no lens ${title} among ${lenses.map(({ command }) => command.title).join(' | ')}`);
    return found.command;
  });
}

export async function hoverOn(document, text) {
  const position = rangeOf(document, text).start.translate(0, 1);
  const hovers = await commands.executeCommand('vscode.executeHoverProvider', document.uri, position);
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');
}

/** Runs the first command link of a hover that has a word in its title. */
export function follow(markdown, word) {
  const link = [...markdown.matchAll(/\[(.*?)\]\((command:.*?)\)/g)].find(([, title]) =>
    title.includes(word),
  );
  assert.ok(link, `no ${word} in ${markdown}`);
  return runLink(Uri.parse(link[2]));
}

export function runLink({ path, query }) {
  return commands.executeCommand(path, ...JSON.parse(decodeURIComponent(query)));
}

export async function click(title, ...answers) {
  const { command, arguments: args } = await lens((await previewEditor()).document.uri, title);
  return answering(answers, () => commands.executeCommand(command, ...args));
}

/**
 * Runs an action while the extension's prompts get the given answers in turn: text for an input box, and a
 * part of a label (or a list of them) for a quick pick. Returns the error messages that it showed.
 */
export async function answering(answers, action) {
  // Each extension has an API object of its own, chosen by the path of the file that asks for it.
  const prompts = createRequire(`${extension.extensionPath}/dist/extension.js`)('vscode').window;
  const pending = [...answers];
  const errors = [];
  const pick = (items, part) =>
    items.find(({ label }) => label.includes(part)) ??
    assert.fail(`no ${part} among ${items.map(({ label }) => label)}`);
  const stubs = {
    showInputBox: async () => pending.shift(),
    showQuickPick: async (items, options) =>
      options?.canPickMany ? pending.shift().map((part) => pick(items, part)) : pick(items, pending.shift()),
    showErrorMessage: async (message) => void errors.push(message),
  };
  const originals = Object.fromEntries(Object.keys(stubs).map((name) => [name, prompts[name]]));
  Object.assign(prompts, stubs);
  try {
    await action();
  } finally {
    Object.assign(prompts, originals);
  }
  assert.deepEqual(pending, [], `prompts were left out; errors: ${errors}`);
  return errors;
}

/** Runs a command that must succeed. */
export async function perform(name, ...answers) {
  assert.deepEqual(await answering(answers, () => run(name)), []);
}

export async function discardEditors() {
  for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await window.showTextDocument(document);
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await commands.executeCommand('workbench.action.closeAllEditors');
  await eventually(() =>
    assert.equal(window.visibleTextEditors.filter(({ viewColumn }) => viewColumn).length, 0),
  );
}
