// A bundle without the rules, the editor's features and the server, which is about half the size.
import { runCommandLine } from './cli/command-line';
import { previewCommand } from './cli/preview-command';

runCommandLine(new Map([['preview', previewCommand]]));
