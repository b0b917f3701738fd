import { type MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { withoutLinks } from '../../../../shared/src/index';
import type { Session } from '../session';

export async function ask(
  { connection }: Session,
  question: string,
  choices: readonly string[],
): Promise<string | undefined> {
  const actions = choices.map((title) => ({ title }));
  return (await connection.window.showInformationMessage(withoutLinks(question), ...actions))?.title;
}

export function tell({ connection }: Session, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) });
}
