import { CodeAction, commands, type Command, type Disposable } from 'vscode';

/** More than the menus hold that can be open between choosing an action and running its command. */
const KEPT = 32;

const registered: Disposable[] = [];
let count = 0;

/**
 * VS Code forgets the arguments of a code action's command when it asks for actions again, and the action's own
 * edit makes it ask. So a command that follows an edit becomes one without arguments.
 */
export function withLastingCommand(action: CodeAction | Command): CodeAction | Command {
  if (!(action instanceof CodeAction) || !action.edit || !action.command?.arguments) return action;
  const { title, command, arguments: args } = action.command;
  const id = `${command}.${count++}`;
  registered.push(commands.registerCommand(id, () => commands.executeCommand(command, ...args)));
  if (registered.length > KEPT) registered.shift()?.dispose();
  action.command = { title, command: id };
  return action;
}
