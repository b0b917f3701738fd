import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Fault, Project } from '../case';

/** What a file of this folder may export. */
export interface Topic {
  /** Both the rules and the real library are asked about these. */
  faults?: Fault[];
  /** They look wrong, and work. */
  clean?: Project[];
  /** These need code or services that the real library's runner does not have. */
  unrunFaults?: Fault[];
  unrunClean?: Project[];
  /** One that Composer does not install with the others. */
  library?: { name: string; className: string };
}

const load = createRequire(__filename);

export const topics: Topic[] = readdirSync(__dirname)
  .filter((name) => name !== 'index.ts')
  .map((name) => load(`./${name}`));
