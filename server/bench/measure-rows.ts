import { join } from 'node:path';
import { writeFiles } from './files';
import { jmsLens, withLibrary } from './processes';
import { medians, timed } from './timing';

export const ROW_COUNT = 20_000;

export type RowTimes = Awaited<ReturnType<typeof measureRows>>;

const ROW_CLASS = `<?php

namespace App;

class Row
{
    public function __construct(
        private int $id,
        private string $title,
        private float $price,
        private \\DateTimeImmutable $createdAt,
    ) {
    }
}
`;

/** Times whole processes, and fails unless the rows come out whole. */
export async function measureRows(root: string, runs: number) {
  const rows = Array.from({ length: ROW_COUNT }, (_, id) => ({
    fields: { id, title: `Row ${id}`, price: id + 0.5 },
    date: new Date(Date.UTC(2024, 0, 1, id)).toISOString().replace('.000Z', '+01:00'),
  }));
  const payload = JSON.stringify(rows.map(({ fields, date }) => ({ ...fields, created_at: date })));
  writeFiles(root, {
    'composer.json': JSON.stringify({
      require: { 'jms/serializer': '^3.32' },
      autoload: { 'psr-4': { 'App\\': 'src/' } },
    }),
    'src/Row.php': ROW_CLASS,
    'payload.json': payload,
    'sample.json': JSON.stringify(
      rows.map(({ fields, date }) => ({ ...fields, createdAt: { '@value': date } })),
    ),
  });
  const preview = (input: string) =>
    jmsLens('preview', 'array<App\\Row>', '--root', root, `--${input}`, join(root, `${input}.json`));
  const real = (direction: string) => withLibrary('rows.php', root, direction);

  const written = real('serialize');
  if (preview('sample').trimEnd() !== (written ?? payload))
    throw new Error('The rows are serialized wrongly.');
  if (JSON.parse(preview('payload')).at(-1)?.createdAt?.['@value'] !== rows.at(-1).date)
    throw new Error('The rows are not deserialized whole.');
  return medians(runs, {
    deserialize: () => timed(() => preview('payload')),
    realDeserialize: written && (() => timed(() => real('deserialize'))),
    serialize: () => timed(() => preview('sample')),
    realSerialize: written && (() => timed(() => real('serialize'))),
  });
}
