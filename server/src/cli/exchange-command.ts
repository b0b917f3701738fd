import { ERROR_STYLES, exchange, HTTP_METHODS } from '../../../shared/src/index';
import { EXIT, oneOf, parseArguments, type Command } from './command';
import { printNotes, printOutput } from './output';
import { listArgument, openPreview, PREVIEW_FLAGS_HELP, previewFlags } from './preview-options';

const HELP = `Usage: jms-lens exchange TYPE [OPTIONS]

Prints the HTTP response that a client gets from an endpoint that follows REST conventions.
No controller is run.

  --method M           GET, POST or PUT (default: POST with a payload, else GET)
  --error-style S      problem (default), violations or form
  --error-docs URL     Turn a problem's type into a link below URL
  --validation-groups A,B
  --secured            The endpoint needs a viewer
${PREVIEW_FLAGS_HELP}

Exit status: 0 printed, 1 the response is a server error, 2 could not run.`;

export const exchangeCommand: Command = {
  summary: 'Print the HTTP response that a client gets for a payload or a resource',
  help: HELP,

  async run(args) {
    const parsed = parseArguments(args, {
      ...previewFlags,
      method: { type: 'string' },
      'error-style': { type: 'string' },
      'error-docs': { type: 'string' },
      'validation-groups': { type: 'string' },
      secured: { type: 'boolean' },
    });
    const {
      method,
      secured,
      'error-style': style,
      'error-docs': docs,
      'validation-groups': groups,
    } = parsed.values;
    const { project, request } = await openPreview(parsed);
    const result = exchange(project, {
      ...request,
      ...(method && { method: oneOf('method', method.toUpperCase(), HTTP_METHODS) }),
      ...(style && { errorStyle: oneOf('error-style', style, ERROR_STYLES) }),
      ...(docs && { errorDocumentation: docs }),
      ...(groups && { validationGroups: listArgument(groups) }),
      ...(secured && { secured }),
    });
    // Loaded late, so that the other commands do not pay for node:http.
    const { EXCHANGE_NOTE, httpMessage } = await import('../http-message');
    printOutput(httpMessage(result));
    printNotes(project, [{ kind: 'info', message: EXCHANGE_NOTE }, ...result.notes]);
    return result.status >= 500 ? EXIT.faults : EXIT.ok;
  },
};
