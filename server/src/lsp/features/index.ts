import type { ServerCapabilities } from 'vscode-languageserver';
import type { Session } from '../session';

export function answerEditingRequests(_session: Session): ServerCapabilities {
  return {};
}
