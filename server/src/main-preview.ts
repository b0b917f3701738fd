// A bundle without the rules, the editor's features and the server, which loads a third faster.
import { runCommandLine } from './cli/command-line';
import { previewCommand } from './cli/preview-command';

runCommandLine(new Map([['preview', previewCommand]]));
