import { setImmediate } from 'node:timers/promises';
import { loadBundledGrammar } from '../open-workspace';
import { tuneForServer } from '../v8-tuning';
import { CannotRun, type Command } from './command';

export const lspCommand: Command = {
  summary: 'Run the language server, for any LSP client',
  help: `Usage: jms-lens lsp --stdio

Runs the language server on standard input and output.`,

  async run(args) {
    const unknown = args.find((arg) => arg !== '--stdio' && !/^(--clientProcessId(=\d+)?|\d+)$/.test(arg));
    if (unknown) throw new CannotRun(`Unknown option '${unknown}'. See --help.`);
    tuneForServer();
    // Loaded late, so that the other commands do not pay for the protocol library, and while the grammar compiles.
    const [, { startServer }] = await Promise.all([
      loadBundledGrammar(),
      setImmediate().then(() => import('../lsp/server')),
    ]);
    startServer();
    return undefined;
  },
};
