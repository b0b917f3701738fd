import type { ServerCapabilities } from 'vscode-languageserver';
import type { Session } from '../session';
import { answerCompletion } from './completion';
import { answerExplanations } from './explanations';
import { answerInlayHints } from './inlay-hints';
import { answerNavigation } from './navigation';
import { answerPreviewLookups } from './previewable';
import { answerRenames } from './rename';

export function answerEditingRequests(session: Session): ServerCapabilities {
  return {
    ...answerCompletion(session),
    ...answerExplanations(session),
    ...answerInlayHints(session),
    ...answerNavigation(session),
    ...answerPreviewLookups(session),
    ...answerRenames(session),
  };
}
