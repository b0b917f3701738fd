// A bundle without the other commands. Nothing in it is loaded late, which spares each module a wrapper.
import { runCommandLine } from './cli/command-line';
import { lspCommand } from './cli/lsp-command';
import { startServer } from './lsp/server';

runCommandLine(new Map([['lsp', lspCommand(startServer)]]));
