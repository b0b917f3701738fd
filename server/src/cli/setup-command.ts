import { openWorkspace } from '../open-workspace';
import { setupText } from '../setup-text';
import { EXIT, folderArgument, parseArguments, type Command } from './command';
import { printableLines } from './escape';
import { printOutput } from './output';

export const setupCommand: Command = {
  summary: 'Show what was detected about a project, from where, and what is unknown',
  help: `Usage: jms-lens setup [DIR]

Shows the JMS version, metadata directories, naming, handlers and other settings that were
detected for each project in DIR (default: the current folder).`,

  async run(args) {
    const workspace = await openWorkspace([folderArgument(parseArguments(args, {}).positionals[0])]);
    printOutput(printableLines(setupText(workspace.projects())));
    return EXIT.ok;
  },
};
