import { Diagnostic, DiagnosticSeverity, Disposable, languages, type Uri, window } from 'vscode';
import { inputsOf } from '../../../../shared/src/index';
import { columnOf, toRange } from '../../editors';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import type { InputFault, Tone } from './page';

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
    const open = previews.all().filter((preview) => preview.role === 'main' && columnOf(preview.uri));
    const entries = open.flatMap(faultsOf);
    // Setting them anew on each refresh would make the squiggles blink.
    if (reported === JSON.stringify(entries)) return;
    reported = JSON.stringify(entries);
    collection.clear();
    collection.set(entries);
  };
  return Disposable.from(
    collection,
    previews.onDidChangePage(report),
    window.tabGroups.onDidChangeTabs(report),
  );
}

function faultsOf(preview: Preview): [Uri, Diagnostic[]][] {
  return inputsOf(preview.options).flatMap((input): [Uri, Diagnostic[]][] => {
    const uri = preview.documents.get(input.suffix);
    // A target is written as a sample.
    const notation = input.field === 'payload' ? 'payload' : 'sample';
    const faults = preview.page?.faults.filter((fault) => fault.input === notation) ?? [];
    return uri && faults.length > 0 ? [[uri, faults.map(toDiagnostic)]] : [];
  });
}

function toDiagnostic({ range, message, tone }: InputFault): Diagnostic {
  const diagnostic = new Diagnostic(toRange(range), message, severities[tone]);
  diagnostic.source = 'JMS Lens preview';
  return diagnostic;
}
