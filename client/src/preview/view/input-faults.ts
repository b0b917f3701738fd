import {
  CodeAction,
  CodeActionKind,
  Diagnostic,
  DiagnosticSeverity,
  Disposable,
  languages,
  Uri,
  window,
  WorkspaceEdit,
} from 'vscode';
import type { InputFault, Tone } from '../../../../server/src/pages/page';
import { inputsOf } from '../../../../shared/src/index';
import { toRange } from '../../editors';
import { inputSelector, type Preview } from '../preview';
import type { Previews } from '../previews';

const severities: Record<Tone, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** Underlines exceptions and ignored keys in payloads, and faults in samples, while their preview is open. */
export function reportInputFaults(previews: Previews): Disposable {
  const collection = languages.createDiagnosticCollection('jms-lens-preview');
  let reported = '[]';
  const report = (): void => {
    const entries = [...faultsByDocument(previews.open())];
    // Setting them anew on each refresh would make the squiggles blink.
    if (reported === JSON.stringify(entries)) return;
    reported = JSON.stringify(entries);
    collection.clear();
    collection.set(entries.map(([uri, faults]) => [Uri.parse(uri), faults.map(toDiagnostic)]));
  };
  return Disposable.from(
    collection,
    previews.onDidChangePage(report),
    window.tabGroups.onDidChangeTabs(report),
    languages.registerCodeActionsProvider(
      inputSelector,
      {
        provideCodeActions: async ({ uri }, range) => {
          const fixes = (): CodeAction[] =>
            (faultsByDocument(previews.open()).get(uri.toString()) ?? [])
              .filter((fault) => toRange(fault.range).intersection(range))
              .flatMap((fault) => fixOf(uri, fault));
          // The places of a fix must be those of the text as it is now.
          if (fixes().length > 0)
            await Promise.all(previews.readersOf(uri).map((preview) => previews.refresh(preview)));
          return fixes();
        },
      },
      { providedCodeActionKinds: [CodeActionKind.QuickFix] },
    ),
  );
}

/** Previews of one class share their inputs. Each place gets one fault, the gravest. */
function faultsByDocument(previews: readonly Preview[]): Map<string, InputFault[]> {
  const found = previews.flatMap(faultsOf).sort(([, a], [, b]) => severities[a.tone] - severities[b.tone]);
  const places = new Set<string>();
  const byDocument = new Map<string, InputFault[]>();
  for (const [uri, fault] of found) {
    const place = JSON.stringify([uri, fault.range]);
    if (!places.has(place)) byDocument.set(uri, [...(byDocument.get(uri) ?? []), fault]);
    places.add(place);
  }
  return byDocument;
}

function faultsOf({ options, documents, page }: Preview): [uri: string, InputFault][] {
  return inputsOf(options).flatMap((input) => {
    const uri = documents.get(input.suffix);
    // A target is written as a sample.
    const notation = input.field === 'payload' ? 'payload' : 'sample';
    const faults = page?.faults.filter((fault) => fault.input === notation) ?? [];
    return uri ? faults.map((fault): [string, InputFault] => [uri.toString(), fault]) : [];
  });
}

function toDiagnostic({ range, message, tone }: InputFault): Diagnostic {
  const diagnostic = new Diagnostic(toRange(range), message, severities[tone]);
  diagnostic.source = 'JMS Lens preview';
  return diagnostic;
}

function fixOf(uri: Uri, fault: InputFault): CodeAction[] {
  if (!fault.fix) return [];
  const action = new CodeAction(fault.fix.title, CodeActionKind.QuickFix);
  action.diagnostics = [toDiagnostic(fault)];
  action.isPreferred = true;
  action.edit = new WorkspaceEdit();
  for (const { range, newText } of fault.fix.edits) action.edit.replace(uri, toRange(range), newText);
  return [action];
}
