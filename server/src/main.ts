import { checkCommand } from './cli/check-command';
import { runCommandLine } from './cli/command-line';
import { diffCommand } from './cli/diff-command';
import { endpointsCommand } from './cli/endpoints-command';
import { exchangeCommand } from './cli/exchange-command';
import { lspCommand } from './cli/lsp-command';
import { previewCommand } from './cli/preview-command';
import { schemaCommand } from './cli/schema-command';
import { setupCommand } from './cli/setup-command';

runCommandLine(
  new Map([
    ['check', checkCommand],
    ['preview', previewCommand],
    ['exchange', exchangeCommand],
    ['endpoints', endpointsCommand],
    ['schema', schemaCommand],
    ['diff', diffCommand],
    ['setup', setupCommand],
    // Loaded late, so that the other commands do not pay for the protocol library.
    ['lsp', lspCommand(async () => (await import('./lsp/server')).startServer())],
  ]),
);
