/** Describes a test project to the PHP runner without the core's help, so that the oracle stays independent. */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse as parseJson } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';
import type { RunnerSetup } from '../../src/index';

export type Files = Record<string, string>;

const DECLARATION =
  /\bnamespace\s+([\w\\]+)\s*[;{]|(?<![:$>]|new )\b(?:class|interface|trait|enum)\s+([\w\x80-\uffff]+)(?=\s*(?:[{:]|extends\b|implements\b))/g;
const MAY_SUBSCRIBE =
  /SubscribingHandlerInterface|EventSubscriberInterface|extends\s+[\w\\]*(Handler|Subscriber|Listener)\b/;

/** Gives every project a directory for the time of `use`. */
export function withDirectories<T>(projects: readonly (string | Files)[], use: (paths: string[]) => T): T {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'jms-lens-')));
  const directoryOf = (project: string | Files, index: number) => {
    if (typeof project === 'string') return realpathSync(project);
    const directory = join(scratch, `project-${index}`);
    mkdirSync(directory);
    for (const [path, text] of Object.entries(project)) {
      mkdirSync(dirname(join(directory, path)), { recursive: true });
      writeFileSync(join(directory, path), text);
    }
    return directory;
  };
  try {
    return use(projects.map(directoryOf));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function* classesIn(directory: string) {
  for (const path of readdirSync(directory, { recursive: true, encoding: 'utf8' })) {
    if (!path.endsWith('.php') || path.startsWith('vendor')) continue;
    const text = readFileSync(join(directory, path), 'utf8');
    let prefix = '';
    for (const [, namespace, name] of text.matchAll(DECLARATION)) {
      if (namespace) prefix = `${namespace}\\`;
      else yield { name: prefix + name, path, maySubscribe: MAY_SUBSCRIBE.test(text) };
    }
  }
}

export function setupOf(directory: string): RunnerSetup {
  const read = (path: string, parse: (text: string) => unknown) =>
    (existsSync(join(directory, path)) && parse(readFileSync(join(directory, path), 'utf8'))) || {};
  const config = read('jms-lens.json', parseJson);
  const required = read('composer.json', parseJson).require ?? {};
  const classes = [...classesIn(directory)];
  const hateoas = 'willdurand/hateoas' in required;
  return {
    directory,
    classFiles: Object.fromEntries(classes.map(({ name, path }) => [name, path])),
    subscribers: classes.flatMap(({ name, maySubscribe }) => (maySubscribe ? [name] : [])).sort(),
    directories: Object.entries(config.metadataDirs ?? {}).map(([prefix, path]) => ({ prefix, path })),
    naming: config.naming === 'identical' ? { kind: 'identical' } : undefined,
    enumSupport: config.enumSupport,
    docblockTypes: config.docblockTypes,
    consistence: 'consistence/consistence-jms-serializer' in required,
    hateoas,
    routes: hateoas ? read('config/routes.yaml', parseYaml) : undefined,
  };
}
