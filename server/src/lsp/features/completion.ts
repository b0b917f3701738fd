import {
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
  type CompletionItem,
  type Range,
  type ServerCapabilities,
  type TextEdit,
} from 'vscode-languageserver';
import {
  complete,
  lineAt,
  type Completion,
  type CompletionKind,
  type Span,
  type TextEdit as CoreEdit,
} from '../../../../shared/src/index';
import type { Session, Target } from '../session';
import { markup } from './markup';

const kinds: Record<CompletionKind, CompletionItemKind> = {
  type: CompletionItemKind.TypeParameter,
  class: CompletionItemKind.Class,
  enum: CompletionItemKind.Enum,
  constant: CompletionItemKind.Constant,
  property: CompletionItemKind.Field,
  method: CompletionItemKind.Method,
  variable: CompletionItemKind.Variable,
  option: CompletionItemKind.Property,
  annotation: CompletionItemKind.Class,
  value: CompletionItemKind.Value,
};

/** LSP's first version ends at `Reference`. */
const firstKinds: typeof kinds = {
  ...kinds,
  type: CompletionItemKind.Class,
  constant: CompletionItemKind.Value,
};

const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

function snippetOf({ newText, caret }: Completion): string {
  return [newText.slice(0, caret), newText.slice(caret)]
    .map((part) => part.replace(/[\\$}]/g, '\\$&'))
    .join('$0');
}

export function toItem(
  session: Session,
  rangeOf: (span: Span) => Range,
  completion: Completion,
  rank: number,
): CompletionItem {
  const { label, detail, documentation, filterText, newText, caret } = completion;
  const declared = session.capabilities.textDocument?.completion;
  const abilities = declared?.completionItem;
  // A client that lists its kinds promises to cope with others too. Scripts declare nothing.
  const takesAnyKind = !declared || declared.completionItemKind?.valueSet !== undefined;
  const toEdit = (edit: CoreEdit): TextEdit => ({
    range: rangeOf(edit),
    newText: edit.newText,
  });
  const isSnippet = abilities?.snippetSupport && caret !== undefined && caret < newText.length;
  const opensValue = caret !== undefined && /\W/.test(newText.charAt(caret - 1));
  return {
    label,
    kind: (takesAnyKind ? kinds : firstKinds)[completion.kind],
    detail,
    documentation: documentation ? markup(documentation, abilities?.documentationFormat) : undefined,
    filterText: filterText === label ? undefined : filterText,
    sortText: String(rank).padStart(4, '0'),
    textEdit: toEdit({ ...completion, newText: isSnippet ? snippetOf(completion) : newText }),
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
    // A new line brings its own indentation.
    insertTextMode: newText.includes('\n') ? InsertTextMode.asIs : undefined,
    additionalTextEdits: completion.additionalEdits?.map(toEdit),
    // The command is VS Code's, and only the extension has `previewCommand`.
    command: opensValue && session.options.previewCommand ? SUGGEST_AGAIN : undefined,
  };
}

/** A list that opened by itself on an empty line would catch the next Enter. */
function isIndenting({ project, path, offset }: Target): boolean {
  const text = project.files.text(path) ?? '';
  return text.slice(lineAt(text, offset).start, offset).trim() === '';
}

export function answerCompletion(session: Session): ServerCapabilities {
  session.connection.onCompletion(
    session.guard(({ textDocument, position, context }) => {
      const target = session.targetAt(textDocument.uri, position);
      if (!target || (context?.triggerCharacter === ' ' && isIndenting(target))) return null;
      const { items, isIncomplete } = complete(target.project, target.path, target.offset);
      const rangeOf = (span: Span): Range => session.documents.range(target.path, span);
      return { isIncomplete, items: items.map((item, rank) => toItem(session, rangeOf, item, rank)) };
    }),
  );
  return { completionProvider: { triggerCharacters: [...'\'"<,\\:.@[({ '] } };
}
