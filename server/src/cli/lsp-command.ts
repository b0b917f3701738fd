import { tuneForServer } from '../v8-tuning';
import { CannotRun, type Command } from './command';

export function lspCommand(startServer: () => void | Promise<void>): Command {
  return {
    summary: 'Run the language server, for any LSP client',
    help: `Usage: jms-lens lsp --stdio

Runs the language server on standard input and output.`,

    async run(args) {
      const unknown = args.find((arg) => arg !== '--stdio' && !/^(--clientProcessId(=\d+)?|\d+)$/.test(arg));
      if (unknown) throw new CannotRun(`Unknown option '${unknown}'. See --help.`);
      tuneForServer();
      await startServer();
      return undefined;
    },
  };
}
