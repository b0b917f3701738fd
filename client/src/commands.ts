import { CancellationError, commands, Disposable, Uri, window } from 'vscode';
import { messageOf, withoutLinks } from '../../shared/src/index';

/** Arguments come from menus, key bindings and other extensions, so a command checks them. */
export type Command = (...args: unknown[]) => unknown;

/** Registers each command as `jmsLens.<name>`. What one throws is shown as a message. */
export function registerCommands(table: Record<string, Command>): Disposable {
  const registrations = Object.entries(table).map(([name, run]) =>
    commands.registerCommand(`jmsLens.${name}`, async (...args: unknown[]) => {
      try {
        await run(...args);
      } catch (error) {
        if (!(error instanceof CancellationError))
          void window.showErrorMessage(withoutLinks(messageOf(error)));
      }
    }),
  );
  return Disposable.from(...registrations);
}

/** A link that runs one of our commands. VS Code decodes the query once more than it was encoded. */
export function commandUri(name: string, ...args: unknown[]): Uri {
  return Uri.from({
    scheme: 'command',
    path: `jmsLens.${name}`,
    query: encodeURIComponent(JSON.stringify(args)),
  });
}

/** Sets a key for the `when` clauses in package.json. */
export function setContext(key: string, value: unknown): void {
  void commands.executeCommand('setContext', `jmsLens.${key}`, value);
}
