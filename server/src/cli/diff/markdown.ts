// For a pull request's comment or a changelog. Users' text stands in code spans or is escaped, so that it can
// neither format, link nor mention anyone.
import { posix } from 'node:path';
import { markdownCode, secretsWarning } from '../../../../shared/src/index';
import { printable } from '../escape';
import type { ChangeEntry, ChangeReport } from './compare';
import { countsOf, type Item, itemsOf, reachOf } from './summary';

const HEADINGS = { breaking: 'Breaking', exposed: 'Newly exposed', unknown: 'Effect unknown', safe: 'Safe' };
/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;
const JSON_STRING = /("(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*")/u;

function code(text: string): string {
  return markdownCode(printable(text));
}

/** A backslash does not stop GitHub from linking `@name`, `#1` or an address; an invisible joiner does. */
function plain(text: string): string {
  return printable(text)
    .replace(/[\\`*_~[\]<>&|$!]/g, '\\$&')
    .replace(/[@#]|:(?=\S)|www(?=\.)/gi, '$&&#8288;');
}

/** What a sentence quotes becomes code. */
function sentence(text: string): string {
  return text
    .split(JSON_STRING)
    .map((part, index) => (index % 2 === 0 ? plain(part) : code(String(JSON.parse(part)))))
    .join('');
}

function bullet(folder: string, item: Item): string {
  const { subjects, text, location, line, level, reason } = item;
  const subject = `${subjects.length > 1 ? 'Each of ' : ''}${subjects.map(code).join(', ')}`;
  const warning = secretsWarning(item);
  const message = [subject, `${sentence(text)}.`, warning && `**${sentence(warning)}**`]
    .filter(Boolean)
    .join(' ');
  const details = [
    ...(reason === undefined ? [] : [`Reason: ${plain(reason)} (${level})`]),
    ...reachOf(item).map(({ label, names }) => `${label}: ${names.map(code).join(', ')}`),
  ];
  const place = code(`${posix.relative(folder, location.path)}:${line}`);
  return [`- ${message} (${place})`, ...details.map((detail) => `  - ${detail}`)].join('\n');
}

export function markdownChanges(report: ChangeReport): string {
  const { folder, changes, accepted, range, notes } = report;
  const isLeak = ({ secrets }: ChangeEntry): boolean => (secrets?.length ?? 0) > 0;
  const sections = Object.entries({
    'Possible secrets': changes.filter(isLeak),
    ...Object.fromEntries(
      Object.entries(HEADINGS).map(([name, heading]) => [
        heading,
        changes.filter((each) => each.level === name && !isLeak(each)),
      ]),
    ),
    Accepted: accepted,
  });
  const counts = countsOf(report);
  const lines = [
    '## API changes',
    '',
    counts ? `${counts}, ${plain(range)}.` : `The wire format has not changed ${plain(range)}.`,
    ...notes.flatMap((note) => ['', `> ${plain(note)}`]),
    ...sections.flatMap(([heading, entries]) =>
      entries.length > 0
        ? ['', `### ${heading}`, '', ...itemsOf(entries).map((item) => bullet(folder, item))]
        : [],
    ),
  ];
  let length = 0;
  const shown = lines.filter((line) => (length += line.length + 1) <= MAX_LENGTH);
  const rest = lines.slice(shown.length).filter((line) => line.startsWith('- ')).length;
  return `${[...shown, ...(rest > 0 ? ['', `… and ${rest} more. The other formats list them all.`] : [])].join('\n')}\n`;
}
