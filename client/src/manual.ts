import { commands, type Diagnostic, type ExtensionContext, Uri } from 'vscode';
import { commandUri } from './commands';

/** Renders a page of the manual that the extension brings along, at a heading if one is named. */
export async function openManual({ extensionUri }: ExtensionContext, page?: unknown): Promise<void> {
  const [, name = 'manual.md', fragment] =
    (typeof page === 'string' && /^([\w-]+\.md)(?:#(.*))?$/.exec(page)) || [];
  await commands.executeCommand(
    'markdown.showPreview',
    Uri.joinPath(extensionUri, 'docs', name).with({ fragment }),
  );
}

/** The server links a code to the manual's file, which VS Code would open as source, at its top. */
export function linkToManual(diagnostic: Diagnostic): Diagnostic {
  const { code } = diagnostic;
  if (typeof code !== 'object') return diagnostic;
  const page = `${code.target.path.split('/').at(-1)}#${code.target.fragment}`;
  diagnostic.code = { value: code.value, target: commandUri('openManual', page) };
  return diagnostic;
}
