import { posix } from 'node:path';
import picomatch from 'picomatch';
import { derived, derivedByKey } from '../../incremental/derived';
import { isUsableGlob } from '../../project/globs';
import { childPath, relativePath, resolvePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import { itemsOf, textOf, valueAt } from '../../text/value-node';
import { applicationFiles } from '../test-code';
import { blocksIn } from './blocks';
import { bundlePath, registeredBundleClasses } from './bundles';
import type { ConfigBlock } from './config-block';

const EXTENSIONS = ['php', 'xml', 'yaml', 'yml'];
export const USUAL_ENVIRONMENTS = ['prod', 'dev', 'test'];
/** Bundles name service files by topic too, as in `services_handlers.yaml`, so there only common names count. */
const ENVIRONMENT_IN_PATH =
  /\/config\/(?:packages\/([^/]+)\/|config_(\w+)\.\w+$|services_((?:prod|dev|test|stage|staging|preprod|local|ci|qa)(?:_\w+)?)\.\w+$)/;

function isConfigFile(path: string): boolean {
  return EXTENSIONS.includes(posix.extname(path).slice(1));
}

/** The files that the kernel loads by convention, in its order: Flex's layout, or the older `app/config`. */
function entryFiles(project: Project, environment: string): string[] {
  const { files, root } = project;
  const named = (stem: string): string[] =>
    EXTENSIONS.map((extension) => childPath(root, `${stem}.${extension}`)).filter(
      (path) => files.kindOf(path) === 'file',
    );
  const inside = (directory: string): string[] =>
    files
      .filesUnder(directory)
      .filter((path) => posix.dirname(path) === directory && isConfigFile(path))
      .sort();
  const packages = childPath(root, 'config/packages');
  const classic = named(`app/config/config_${environment}`);
  return [
    ...inside(packages),
    ...inside(childPath(packages, environment)),
    ...named('config/services'),
    ...named(`config/services_${environment}`),
    ...(classic.length > 0 ? classic : named('app/config/config')),
  ];
}

/** The files that an `imports` entry or a loader names: a file, a directory or a pattern. */
function resourceFiles(project: Project, from: string, resource: string): readonly string[] {
  const written = resource.replace('%kernel.project_dir%', project.root);
  const target = written.startsWith('@')
    ? bundlePath(project, written)
    : resolvePath(posix.dirname(from), written);
  if (target === undefined) return [];
  if (project.files.kindOf(target) === 'file') return [target];
  const [, directory = target, pattern = '**'] = /^(.*?)\/([^/]*[*{].*)$/.exec(target) ?? [];
  if (!isUsableGlob(pattern)) return [];
  const matches = picomatch(pattern);
  return project.files
    .filesUnder(directory)
    .filter((path) => isConfigFile(path) && matches(relativePath(directory, path)))
    .sort();
}

function isMeantFor({ environment: only, guard }: ConfigBlock, environment: string): boolean {
  return (only ?? environment) === environment && (guard?.admits(environment) ?? true);
}

/** What the kernel loads in an environment. A file follows those that it imports, and so overrides them. */
const configurationFiles = stableList((project: Project, environment): string[] => {
  const loaded: string[] = [];
  const entered = new Set<string>();
  const load = (path: string): void => {
    if (entered.has(path)) return;
    entered.add(path);
    const imports = blocksIn(project, path).filter(
      (block) => block.section === 'imports' && isMeantFor(block, environment),
    );
    for (const item of imports.flatMap((block) => itemsOf(block.node))) {
      const resource = textOf(valueAt(item, 'resource') ?? item)?.replace(
        '%kernel.environment%',
        environment,
      );
      if (resource) resourceFiles(project, path, resource).forEach(load);
    }
    loaded.push(path);
  };
  entryFiles(project, environment).forEach(load);
  return loaded;
});

/** Files that the kernel loads in one of the usual environments. Empty in a library. */
export const applicationConfigFiles = derived(
  (project: Project): ReadonlySet<string> =>
    new Set(USUAL_ENVIRONMENTS.flatMap((environment) => configurationFiles(project, environment))),
);

/** False in a library, which leaves the configuration to its applications. */
export function hasKernel(project: Project): boolean {
  return applicationConfigFiles(project).size > 0 || registeredBundleClasses(project).length > 0;
}

/** Files that hold an extension's configuration although no convention leads to them, as in a bundle. */
const otherFiles = derivedByKey((project: Project, extension) => {
  const builderClass = `${extension.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())}Config`;
  return applicationFiles(project, extension, builderClass).filter(
    (path) => !applicationConfigFiles(project).has(path),
  );
});

/** A file that no convention leads to, as in a bundle, counts unless its name is another environment's. */
function isFileOf(project: Project, path: string, environment: string): boolean {
  if (configurationFiles(project, environment).includes(path)) return true;
  const named = ENVIRONMENT_IN_PATH.exec(path)?.slice(1).find(Boolean);
  return (named ?? environment) === environment && !applicationConfigFiles(project).has(path);
}

/** Whether a block counts in an environment, by its own condition and by its file. */
export function appliesIn(project: Project, block: ConfigBlock, environment: string): boolean {
  return isMeantFor(block, environment) && isFileOf(project, block.path, environment);
}

/** An environment whose condition the block meets: the preferred one, if it can be. */
export function environmentFor(block: ConfigBlock, preferred: string): string {
  return (
    block.environment ??
    [preferred, ...USUAL_ENVIRONMENTS].find((each) => isMeantFor(block, each)) ??
    preferred
  );
}

/** The blocks of the kernel's files under one key, such as `parameters`, each overriding those before it. */
export function loadedBlocks(project: Project, section: string, environment: string): ConfigBlock[] {
  return sectionsOf(project, configurationFiles(project, environment), section, environment);
}

/** All configuration of an extension in an environment, each block overriding those before it. */
export function extensionBlocks(project: Project, extension: string, environment: string): ConfigBlock[] {
  const loaded = configurationFiles(project, environment);
  const others = otherFiles(project, extension).filter(
    (path) => !loaded.includes(path) && isFileOf(project, path, environment),
  );
  const blocks = sectionsOf(project, [...others, ...loaded], extension, environment);
  return [
    ...blocks.filter((block) => block.prepended).reverse(),
    ...blocks.filter((block) => !block.prepended),
  ];
}

function sectionsOf(
  project: Project,
  paths: readonly string[],
  section: string,
  environment: string,
): ConfigBlock[] {
  return paths
    .flatMap((path) => blocksIn(project, path))
    .filter((block) => block.section === section && isMeantFor(block, environment));
}
