import { tuneForServer } from '../v8-tuning';
import { CannotRun, type Command } from './command';

export const lspCommand: Command = {
  summary: 'Run the language server, for any LSP client',
  help: `Usage: jms-lens lsp --stdio

Runs the language server on standard input and output.`,

  async run(args) {
    const unknown = args.find((arg) => arg !== '--stdio' && !/^(--clientProcessId(=\d+)?|\d+)$/.test(arg));
    if (unknown) throw new CannotRun(`Unknown option '${unknown}'. See --help.`);
    // Loaded late, so that the other commands do not pay for the protocol library.
    const { startServer } = await import('../lsp/server');
    tuneForServer();
    startServer();
    return undefined;
  },
};
