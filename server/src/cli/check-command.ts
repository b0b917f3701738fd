import {
  ANNOTATION_NAMESPACE,
  checkedFiles,
  diagnose,
  isPhpPath,
  isWithin,
  releaseMemory,
  usesJms,
  type Diagnostic,
  type Project,
  type Workspace,
} from '../../../shared/src/index';
import { openWorkspace } from '../open-workspace';
import { NO_JMS } from '../setup-text';
import { tuneForCheck } from '../v8-tuning';
import { recordBaseline, withoutBaseline } from './baseline';
import { EXIT, folderArgument, oneOf, parseArguments, type Command } from './command';
import { applySafeFixes } from './fix';
import { githubReport } from './reports/github';
import { jsonReport } from './reports/json';
import { entriesOf } from './reports/report';
import { sarifReport } from './reports/sarif';
import { textReport } from './reports/text';

const reports = { text: textReport, json: jsonReport, github: githubReport, sarif: sarifReport };
const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;
/** Metadata that goes this soon costs the collector nothing, which saves more than reading a parent again costs. */
const SHORT_LIVED_VALUES = 100;

const HELP = `Usage: jms-lens check [DIR] [OPTIONS]

Reports the faults in the JMS mappings below DIR (default: the current folder).

  --format F              text (default), json, github or sarif
  --min-severity S        Leave out what is milder than error, warning, info or hint
                          (default: hint for json, info otherwise)
  --fix                   First apply the fixes that cannot change what was meant
  --record-baseline FILE  Write the present faults to FILE and report none
  --baseline FILE         Leave out the faults that FILE lists

Exit status: 0 no error, 1 errors, 2 could not run.`;

/** The rules would scan these anyway. Done while the files are read, V8 optimizes the scanner on an idle core. */
function scanAhead({ files }: Project, paths: readonly string[]): void {
  for (const path of paths)
    if (isPhpPath(path) && files.text(path)?.includes(ANNOTATION_NAMESPACE)) files.php(path);
}

function diagnoseFolder(workspace: Workspace, folder: string): Diagnostic[] {
  const logFailure = ({ code, path, error }: { code: string; path: string; error: unknown }): void =>
    console.error(`jms-lens: the rule ${code} failed on ${path}:`, error);
  return workspace.projects().flatMap((project) => {
    const paths = checkedFiles(project).filter((path) => isWithin(folder, path));
    scanAhead(project, paths);
    return paths.flatMap((path) => {
      releaseMemory(SHORT_LIVED_VALUES);
      return diagnose(project, path, logFailure);
    });
  });
}

export const checkCommand: Command = {
  summary: "Report the editor's diagnostics for a whole project",
  help: HELP,

  async run(args) {
    const { values, positionals } = parseArguments(args, {
      format: { type: 'string', default: 'text' },
      'min-severity': { type: 'string' },
      fix: { type: 'boolean' },
      baseline: { type: 'string' },
      'record-baseline': { type: 'string' },
    });
    const format = oneOf('format', values.format, ['text', 'json', 'github', 'sarif']);
    const mildest = oneOf(
      'min-severity',
      values['min-severity'] ?? (format === 'json' ? 'hint' : 'info'),
      SEVERITIES,
    );
    tuneForCheck();
    const folder = folderArgument(positionals[0]);
    const workspace = await openWorkspace([folder]);
    if (!workspace.projects().some(usesJms)) console.error(NO_JMS);
    if (values.fix) applySafeFixes(workspace, () => diagnoseFolder(workspace, folder));

    const shown = SEVERITIES.slice(0, SEVERITIES.indexOf(mildest) + 1);
    const diagnostics = diagnoseFolder(workspace, folder).filter(({ severity }) => shown.includes(severity));
    let entries = entriesOf(diagnostics, workspace.files, folder);
    const recordTo = values['record-baseline'];
    if (recordTo !== undefined) recordBaseline(recordTo, entries);
    const baseline = recordTo ?? values.baseline;
    if (baseline !== undefined) entries = withoutBaseline(baseline, entries);
    process.stdout.write(reports[format](entries, folder));
    return entries.some(({ severity }) => severity === 'error') ? EXIT.faults : EXIT.ok;
  },
};
