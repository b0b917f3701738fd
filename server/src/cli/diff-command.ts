import { CHANGE_LEVELS } from '../../../shared/src/index';
import { loadBundledGrammar } from '../open-workspace';
import { tuneForCheck } from '../v8-tuning';
import { EXIT, type Command } from './command';
import { acceptChanges } from './diff/accept';
import { changeReport } from './diff/compare';
import { markdownChanges } from './diff/markdown';
import { DIFF_HELP, diffOptions } from './diff/options';
import { githubChanges, jsonChanges, sarifChanges } from './diff/reports';
import { textChanges } from './diff/text';
import { printMessage, writeOutput } from './streams';

const writers = {
  text: textChanges,
  json: jsonChanges,
  markdown: markdownChanges,
  github: githubChanges,
  sarif: sarifChanges,
};

export const diffCommand: Command = {
  summary: "List what has changed for the API's clients since a git revision",
  help: DIFF_HELP,

  async run(args) {
    const options = diffOptions(args);
    const { format, failOn, reason } = options;
    tuneForCheck();
    await loadBundledGrammar();
    const found = changeReport(options);
    const failing = CHANGE_LEVELS.slice(0, CHANGE_LEVELS.indexOf(failOn) + 1);
    const report = reason === undefined ? found : acceptChanges(found, failing, reason);
    writeOutput(writers[format](report));
    if (format !== 'json' && format !== 'markdown')
      for (const note of report.notes) printMessage(`Note: ${note}`);
    return report.changes.some(({ level }) => failing.includes(level)) ? EXIT.faults : EXIT.ok;
  },
};
