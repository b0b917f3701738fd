import { endpointTitle, listEndpoints, responseSummary, type EndpointEntry } from '../../../shared/src/index';
import { openWorkspace } from '../open-workspace';
import { CannotRun, EXIT, folderArgument, oneOf, parseArguments, type Command } from './command';
import { printableLines } from './escape';
import { printOutput } from './output';
import { printMessage } from './streams';

const HELP = `Usage: jms-lens endpoints [DIR] [--format text|json]

Lists the routes of DIR (default: the current folder) whose action may serialize with JMS, with the
classes and groups of the successful response. A question mark stands for what the code does not show.
To see one response: jms-lens preview --endpoint NAME

Exit status: 0 printed, 2 could not run.`;

function described(entry: EndpointEntry): string {
  const { route, file, line, version, serializeNull, maxDepthChecks, unknown } = entry;
  const options = [
    unknown.includes('version') ? 'version ?' : version !== null && `version ${version}`,
    unknown.includes('serializeNull') ? 'nulls ?' : serializeNull && 'with nulls',
    unknown.includes('maxDepthChecks') ? 'depth checks ?' : maxDepthChecks && 'depth checks',
  ];
  const details = [route, `${file}:${line}`, ...(entry.body ? options : [])].filter(Boolean);
  return `${endpointTitle(entry)} → ${responseSummary(entry)}\n    ${details.join(', ')}`;
}

function asText(endpoints: readonly EndpointEntry[]): string {
  if (endpoints.length === 0) return 'No route was found whose action serializes with JMS.';
  const open = endpoints.filter(
    ({ classes, unknown }) =>
      unknown.includes('classes') || (classes.length > 0 && unknown.includes('groups')),
  ).length;
  const total = `${endpoints.length} ${endpoints.length === 1 ? 'endpoint' : 'endpoints'}`;
  const advice =
    open > 0
      ? `, ${open} with unknown classes or groups. State those under "endpoints" in jms-lens.json`
      : '';
  return printableLines([...endpoints.map(described), '', `${total}${advice}.`].join('\n'));
}

export const endpointsCommand: Command = {
  summary: 'List what each endpoint serializes',
  help: HELP,

  async run(args) {
    const { values, positionals } = parseArguments(args, { format: { type: 'string' } });
    const format = oneOf('format', values.format ?? 'text', ['text', 'json']);
    const folder = folderArgument(positionals[0]);
    const projects = (await openWorkspace([folder])).projects();
    if (projects.length === 0) throw new CannotRun(`There is no PHP project in ${folder}.`);
    const lists = projects.map((project) => listEndpoints(project, folder));
    const endpoints = lists.flatMap((list) => list.endpoints);
    const notes = [...new Set(lists.flatMap((list) => list.notes))];
    printOutput(format === 'json' ? JSON.stringify({ endpoints, notes }, undefined, 2) : asText(endpoints));
    if (format === 'text') for (const note of notes) printMessage(`info: ${note}`);
    return EXIT.ok;
  },
};
