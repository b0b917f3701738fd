import { allRules, stopTracking } from '../../../shared/src/index';
import { openWorkspace } from '../open-workspace';
import { tuneForCheck } from '../v8-tuning';
import { recordBaseline, withoutKnown, type Checked } from './check/baseline';
import { destinationAt, readBaseline } from './check/baseline-file';
import { applySafeFixes } from './check/fix';
import { inspect } from './check/inspect';
import { CHECK_HELP, checkOptions, type CheckOptions } from './check/options';
import { readIgnoreFilesOf, select } from './check/selection';
import { summaryOf } from './check/summary';
import { baseFolderOf, folderToOpen, targetArguments } from './check/targets';
import { EXIT, type Command } from './command';
import { distinctFailures, printFailure, unreadFiles } from './failures';
import { checkstyleReport } from './reports/checkstyle';
import { entriesOf, type DiagnosticEntry } from './reports/diagnostic-entries';
import { githubReport } from './reports/github';
import { gitlabReport } from './reports/gitlab';
import { jsonReport } from './reports/json';
import type { Report } from './reports/report';
import { sarifReport } from './reports/sarif';
import { textReport } from './reports/text';
import { printMessage, writeOutput } from './streams';

const writers = {
  text: textReport,
  json: jsonReport,
  github: githubReport,
  sarif: sarifReport,
  gitlab: gitlabReport,
  checkstyle: checkstyleReport,
};

type BaselineStep = (report: Report<DiagnosticEntry>, checked: Checked) => readonly DiagnosticEntry[];

/** Opens the baseline at once, so that a wrong path stops the command before it has fixed anything. */
function baselineStep({ baseline: path, recordTo }: CheckOptions): BaselineStep {
  if (recordTo !== undefined) {
    const destination = destinationAt(recordTo);
    return ({ entries, failures }, checked) => {
      if (failures.length > 0) {
        printMessage('No baseline is recorded from an incomplete check.');
        return entries;
      }
      recordBaseline(entries, destination, checked);
      printMessage(`The baseline ${recordTo} holds ${entries.length} of the faults found.`);
      return [];
    };
  }
  if (path === undefined) return ({ entries }) => entries;
  const baseline = readBaseline(path);
  return ({ entries }, checked) => {
    const fresh = withoutKnown(entries, baseline, path, checked);
    printMessage(`The baseline ${path} holds ${entries.length - fresh.length} of the faults found.`);
    return fresh;
  };
}

function print(report: Report<DiagnosticEntry>, summary: string, { format, recordTo }: CheckOptions): void {
  const hasOutput = recordTo !== '-';
  if (hasOutput) writeOutput(writers[format](report));
  for (const failure of report.failures) printFailure(failure);
  if (hasOutput && format === 'text') writeOutput(`${summary}\n`);
  else if (report.entries.length === 0) printMessage(summary);
}

export const checkCommand: Command = {
  summary: "Report the editor's diagnostics for a project, or for some of its files",
  help: CHECK_HELP,

  async run(args) {
    const options = checkOptions(args);
    tuneForCheck();
    const targets = targetArguments(options.paths);
    const applyBaseline = baselineStep(options);
    const opening = openWorkspace([...new Set(targets.map(folderToOpen))]);
    readIgnoreFilesOf(targets);
    const workspace = await opening;
    if (!options.fix) stopTracking();
    const selection = select(workspace, targets);
    const unfixed = options.fix ? applySafeFixes(workspace, selection.files) : [];
    const inspection = inspect(selection);

    const folder = baseFolderOf(targets, options.paths);
    const shown = inspection.diagnostics.filter(({ severity }) => options.shown.includes(severity));
    const failures = distinctFailures([...unfixed, ...inspection.failures, ...unreadFiles()]);
    const found = { folder, entries: entriesOf(shown, workspace.files), failures, codes: allRules };
    const report = { ...found, entries: applyBaseline(found, { folder, files: selection.files }) };
    print(report, summaryOf(report, workspace, selection, inspection), options);
    if (failures.length > 0) return EXIT.cannotRun;
    return report.entries.some(({ severity }) => options.failing.includes(severity)) ? EXIT.faults : EXIT.ok;
  },
};
