import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { conversionActions } from './conversions';
import { endpointActions } from './endpoint-lenses';
import {
  CREATE_MAPPING_FILE,
  CREATE_MAPPING_FILE_IN_MENU,
  mappingFileActions,
  mappingFileMenuActions,
} from './features/mapping-file-actions';
import { PREVIEW_ACTION, previewActions } from './plain/offers';
import { quickFixes } from './quick-fixes';
import type { Session } from './session';
import { clientCanApply } from './workspace-edit';

const providers = new Map<string, (session: Session, params: CodeActionParams) => CodeAction[]>([
  [CodeActionKind.QuickFix, quickFixes],
  [CodeActionKind.RefactorRewrite, conversionActions],
  [CREATE_MAPPING_FILE, mappingFileActions],
  [CREATE_MAPPING_FILE_IN_MENU, mappingFileMenuActions],
  [
    PREVIEW_ACTION,
    (session, params) => [...previewActions(session, params), ...endpointActions(session, params)],
  ],
]);

export function answerCodeActions(session: Session): ServerCapabilities {
  session.connection.onCodeAction(
    session.guard((params) => {
      const wanted = params.context?.only;
      const isWanted = (kind: string): boolean =>
        !wanted || wanted.some((only) => `${kind}.`.startsWith(`${only}.`));
      return [...providers]
        .flatMap(([kind, provide]) => (isWanted(kind) ? provide(session, params) : []))
        .filter(({ edit }) => !edit || clientCanApply(session, edit));
    }),
  );
  const declared = session.capabilities.textDocument?.codeAction;
  const knowsKinds = !declared || declared.codeActionLiteralSupport !== undefined;
  return { codeActionProvider: knowsKinds ? { codeActionKinds: [...providers.keys()] } : true };
}
