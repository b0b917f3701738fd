import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { jsonText, sarifMarkdown, sarifText } from '../escape';
import { pathBelow } from '../paths';
import { checkoutOf, fingerprinter } from './checkout';
import type { CodeHelp, Report } from './report';

const LEVELS = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };
const SOURCE_ROOT = '%SRCROOT%';

function helpOf({ what, why, example }: CodeHelp, block: (source: string) => string): string {
  const shown = example ? ['Wrong:', block(example.wrong), 'Write instead:', block(example.right)] : [];
  return [`${what} ${why}`, ...shown].join('\n\n');
}

function ruleOf(help: CodeHelp): object {
  const fenced = (source: string): string => `\`\`\`${help.example?.language}\n${source}\n\`\`\``;
  return {
    id: help.code,
    shortDescription: { text: sarifText(help.what) },
    fullDescription: { text: sarifText(help.why) },
    help: { text: sarifText(helpOf(help, String)), markdown: sarifMarkdown(helpOf(help, fenced)) },
    defaultConfiguration: { level: LEVELS[help.severity] },
  };
}

function locationsOf(checkout: string, path: string, region?: object): object[] {
  const below = pathBelow(checkout, path);
  const artifactLocation =
    below === undefined
      ? { uri: pathToFileURL(path).href }
      : { uri: below.split('/').map(encodeURIComponent).join('/'), uriBaseId: SOURCE_ROOT };
  return [{ physicalLocation: { artifactLocation, region } }];
}

export function sarifReport(report: Report): string {
  const { entries, failures, codes } = report;
  const checkout = checkoutOf(report, 'GITHUB_WORKSPACE');
  const fingerprintOf = fingerprinter(checkout);
  const used = new Set(entries.map(({ code }) => code));
  const results = entries.map((entry) => {
    const { path, line, range } = entry;
    const region = {
      startLine: line,
      startColumn: range?.column,
      endLine: range?.endLine,
      endColumn: range?.endColumn,
    };
    return {
      ruleId: entry.code,
      level: LEVELS[entry.severity],
      message: { text: sarifText(entry.message) },
      locations: locationsOf(checkout, path, region),
      partialFingerprints: { 'jmsLens/v1': fingerprintOf(entry) },
    };
  });
  const toolExecutionNotifications = failures.map(({ path, message }) => ({
    level: 'error',
    message: { text: sarifText(message) },
    locations: locationsOf(checkout, path),
  }));
  const run = {
    tool: {
      driver: { name: 'JMS Lens', version, rules: codes.filter(({ code }) => used.has(code)).map(ruleOf) },
    },
    invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }],
    originalUriBaseIds: { [SOURCE_ROOT]: { uri: pathToFileURL(`${checkout}/`).href } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
}
