import { preview, requestSample } from '../../../shared/src/index';
import { previewWithPhp } from '../php-bridge/index';
import { CannotRun, EXIT, parseArguments, type Command } from './command';
import { printOutput, printResult } from './output';
import { PHP_FLAGS_HELP, phpFlags, phpOptions } from './php-options';
import { openPreview, PREVIEW_FLAGS_HELP, previewFlags } from './preview-options';

const HELP = `Usage: jms-lens preview TYPE [OPTIONS]

Prints what JMS Serializer makes of a sample or a payload. TYPE is a class or a type expression,
such as 'array<App\\User>'. Notes on what could not be computed go to standard error.

${PREVIEW_FLAGS_HELP}
  --print-sample       Print the generated sample instead, to edit it

${PHP_FLAGS_HELP}

Exit status: 0 printed, 1 JMS would throw, 2 could not run.`;

export const previewCommand: Command = {
  summary: 'Print what JMS Serializer makes of a sample or a payload',
  help: HELP,

  async run(args) {
    const parsed = parseArguments(args, {
      ...previewFlags,
      ...phpFlags,
      'print-sample': { type: 'boolean' },
    });
    const php = phpOptions(parsed.values);
    const { project, request } = await openPreview(parsed);
    if (php && !parsed.values['print-sample']) {
      const { engine, notes, ...result } = await previewWithPhp(project, request, php);
      return printResult(project, {
        ...result,
        notes: [{ kind: 'info', message: `Run by ${engine}.` }, ...notes],
      });
    }
    if (!parsed.values['print-sample']) return printResult(project, preview(project, request));
    if ((request.type ?? request.endpoint) === undefined)
      throw new CannotRun('--print-sample needs a type or an endpoint.');
    printOutput(requestSample(project, request));
    return EXIT.ok;
  },
};
