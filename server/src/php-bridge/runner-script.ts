import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RequestContext } from '../../../shared/src/integrations/routing/generation/request-context';
import type { Note, PreviewError, PreviewRequest } from '../../../shared/src/serializer/preview-types';
import type {
  HandlerRegistration,
  ListenerRegistration,
  Naming,
  OutputSettings,
} from '../../../shared/src/setup/settings';

export interface LinkSetup {
  readonly hateoas?: boolean;
  /** By name, with the keys of Symfony's YAML routes. Without them, every route's URL is a placeholder. */
  readonly routes?: Readonly<Record<string, unknown>>;
  /** Whether a route that is not listed may exist. */
  readonly hasUnreadRoutes?: boolean;
  readonly requestContext?: RequestContext;
  /** The names of the URL generators that only the application can make. */
  readonly customGenerators?: readonly string[];
  /** Whether the format `xml` is HAL. */
  readonly xmlHal?: boolean;
  /** Whether mapping files hide the relations in attributes, as with the bundle. */
  readonly filesFirst?: boolean;
}

/** How to build the serializer. Paths are relative to `directory`, so that they hold in a container too. */
export interface RunnerSetup extends LinkSetup {
  /** By default PHP's working directory. */
  readonly directory?: string;
  /** Files by class name, for classes that no autoloader of the job knows. */
  readonly classFiles?: Readonly<Record<string, string>>;
  readonly directories?: readonly { readonly prefix: string; readonly path: string }[];
  readonly naming?: Naming;
  readonly enumSupport?: boolean;
  readonly docblockTypes?: boolean;
  readonly includeInterfaces?: boolean;
  readonly defaultValues?: boolean;
  readonly output?: Partial<OutputSettings>;
  /** Classes to ask for their subscribing methods and subscribed events. */
  readonly subscribers?: readonly string[];
  readonly handlers?: readonly Omit<HandlerRegistration, 'location'>[];
  readonly listeners?: readonly Omit<ListenerRegistration, 'location'>[];
  /** Whether expressions may call `service()`, `parameter()` and `is_granted()`. */
  readonly bundleFunctions?: boolean;
  readonly consistence?: boolean;
}

interface RunnerJob {
  readonly autoloaders: readonly string[];
  readonly ini?: Readonly<Record<string, string>>;
  /** Answer every request, each in a forked process. Otherwise, or without `pcntl`, only the first is answered. */
  readonly isolate?: boolean;
  readonly batches: readonly { readonly setup: RunnerSetup; readonly requests: readonly PreviewRequest[] }[];
}

/** The runner sends `failure` and stops, or `engine` and then one answer a request. */
interface RunnerMessage {
  readonly failure?: 'no-vendor' | 'no-serializer';
  readonly engine?: string;
  readonly output?: string;
  readonly error?: PreviewError;
  readonly invalid?: string;
  readonly notes?: readonly Note[];
}

const MARKER = '@jms-lens ';

/** One script for PHP's standard input: the runner's files, then the job as inert base64 data. */
export function runnerScript(scriptDirectory: string, job: RunnerJob): string {
  const sources = readdirSync(scriptDirectory)
    .filter((name) => name.endsWith('.php'))
    .map((name) => readFileSync(join(scriptDirectory, name), 'utf8').replace('<?php', ''));
  const json = JSON.stringify(job, (_key, value: unknown) =>
    typeof value === 'string' ? Buffer.from(value).toString() : value,
  );
  const data = Buffer.from(json).toString('base64');
  return `<?php${sources.join('')}\n(new Runner())->run(json_decode(base64_decode('${data}'), true));\n`;
}

export function runnerMessages(stdout: string): RunnerMessage[] {
  return stdout
    .split('\n')
    .filter((line) => line.startsWith(MARKER))
    .map((line): RunnerMessage => JSON.parse(line.slice(MARKER.length)));
}
