import { secretsWarning } from '../../../../shared/src/index';
import { printable } from '../escape';
import { pathFromHere } from '../paths';
import type { ChangeReport } from './compare';
import { countsOf, type Item, itemsOf, reachOf } from './summary';

function block(item: Item): string {
  const { location, line, level, subjects, text, kind, reason } = item;
  const subject = subjects.length > 1 ? `Each of ${subjects.join(', ')}` : subjects.join('');
  const message = [subject, `${text}.`, secretsWarning(item)].filter(Boolean).join(' ');
  const lines = [
    `${pathFromHere(location.path)}:${line}: ${reason === undefined ? level : 'accepted'}: ${message} [${kind}]`,
    ...reachOf(item).map(({ label, names }) => `  ${label}: ${names.join(', ')}`),
    ...(reason === undefined ? [] : [`  Reason: ${reason}`]),
  ];
  return `${lines.map(printable).join('\n')}\n\n`;
}

export function textChanges(report: ChangeReport): string {
  const { changes, accepted, range } = report;
  const counts = countsOf(report);
  const summary = counts ? `Changes ${range}: ${counts}.` : `The wire format has not changed ${range}.`;
  return `${itemsOf([...changes, ...accepted])
    .map(block)
    .join('')}${printable(summary)}\n`;
}
