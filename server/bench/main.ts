// `npm run bench -- [FOLDER…] [--classes 1000,10000] [--only start,rows] [--runs 5] [--edits 2000]`; see docs/performance.md.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generateProject } from './generate-project';
import { measure, PARTS, type Measurements } from './measure';
import { measureRows } from './measure-rows';
import { growth, rowsTable, table } from './report';
import { inspect } from './subject';

function wholeNumber(option: string, text: string, minimum: number): number {
  if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new Error(`--${option} takes a whole number of at least ${minimum}, not "${text}".`);
}

function partsIn(text: string): string[] {
  const parts = text.split(',');
  if (parts.every((part) => PARTS.includes(part))) return parts;
  throw new Error(`--only takes some of ${PARTS.join(',')}, not "${text}".`);
}

function packageSize(): string {
  const size = statSync(join(__dirname, '../../jms-lens.vsix'), { throwIfNoEntry: false })?.size;
  return size === undefined
    ? 'not built (npm run package)'
    : `${(size / 1e6).toFixed(2)} MB (target: under 2 MB)`;
}

async function main(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      classes: { type: 'string' },
      only: { type: 'string', default: PARTS.join(',') },
      runs: { type: 'string', default: '5' },
      edits: { type: 'string', default: '2000' },
    },
  });
  const effort = {
    parts: partsIn(values.only),
    runs: wholeNumber('runs', values.runs, 1),
    edits: wholeNumber('edits', values.edits, 0),
  };
  const sizes = (values.classes?.split(',') ?? (positionals.length > 0 ? [] : ['1000', '10000'])).map(
    (size) => wholeNumber('classes', size, 1),
  );
  const folders = positionals.map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
  for (const folder of folders)
    if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder.`);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}\n`,
  );

  if (effort.parts.includes('rows'))
    console.log(`${rowsTable(await measureRows(join(scratch, 'rows'), effort.runs))}\n`);
  if (effort.parts.every((part) => part === 'rows')) return;

  const generated = sizes.map((size) => {
    const root = join(scratch, `generated-${size}`);
    generateProject(root, size);
    return root;
  });
  const results = new Map<string, Measurements>();
  for (const root of [...generated, ...folders]) {
    console.error(`Measuring ${basename(root)}…`);
    results.set(basename(root), await measure(await inspect(root), effort, scratch));
  }

  const measured = [...results.values()];
  console.log(`\n${table(results)}\n`);
  if (sizes.length > 1) console.log(`${growth(measured[0], measured[sizes.length - 1])}\n`);
  console.log(`The .vsix: ${packageSize()}`);
}

// Node reads these certificates at every start, which would make each multiple of the reading look smaller.
delete process.env.NODE_EXTRA_CA_CERTS;

const scratch = mkdtempSync(join(tmpdir(), 'jms-lens-bench-'));
main(scratch)
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(() => rmSync(scratch, { recursive: true, force: true }));
