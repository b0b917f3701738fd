// Without the rules, the editor's features and the server, this bundle is about half the size of the full one.
import { runCommandLine } from './cli/command-line';
import { previewCommand } from './cli/preview-command';

runCommandLine(new Map([['preview', previewCommand]]));
