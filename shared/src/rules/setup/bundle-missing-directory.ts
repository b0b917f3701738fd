import type { Project } from '../../project/project';
import { directoryOptions, directoryPath } from '../../setup/bundle/directories';
import { instanceBlocks } from '../../setup/bundle/instances';
import { BundleOptions, EXTENSION } from '../../setup/bundle/options';
import { projectConfig } from '../../setup/project-config';
import { bundles, registeredBundleClasses } from '../../setup/symfony/bundles';
import { type ConfigBlock, optionAt } from '../../setup/symfony/config-block';
import { applicationConfigFiles, environmentFor, extensionBlocks } from '../../setup/symfony/configuration';
import { BUNDLE, versionsOf } from '../../setup/versions';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { entriesOf, textOf } from '../../text/value-node';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { bundleBlocksIn } from './bundle-options';
import { type MissingDirectory, missingDirectory } from './missing-directory';

export const bundleMissingDirectory: Rule = {
  code: 'bundle-missing-directory',
  severity: 'error',
  what: 'An item of `jms_serializer.metadata.directories` without a `path`, or whose directory or bundle does not exist.',
  why: 'The bundle throws while the container is built. Its version 1 goes on, and loads no mapping from there.',
  example: {
    language: 'yaml',
    wrong:
      "jms_serializer:\n    metadata:\n        directories:\n            app: { namespace_prefix: App, path: '%kernel.project_dir%/config/serialiser' }",
    right:
      "jms_serializer:\n    metadata:\n        directories:\n            app: { namespace_prefix: App, path: '%kernel.project_dir%/config/serializer' }",
  },
  check: whenAny(bundleBlocksIn, (blocks, file) =>
    [...blocks, ...[...instanceBlocks(blocks).values()].flat()].flatMap((block) => [
      ...findingsIn(file, block),
    ]),
  ),
};

function* findingsIn({ project, path, text }: CheckedFile, block: ConfigBlock): Iterable<Finding> {
  const environment = environmentFor(block, projectConfig(project).environment);
  const all = directoryOptions(
    new BundleOptions(project, environment, extensionBlocks(project, EXTENSION, environment)),
  );
  const isLoaded = applicationConfigFiles(project).has(path);
  for (const { name, node } of directoryOptions(new BundleOptions(project, environment, [block]))) {
    const pathNode = optionAt(node, 'path');
    const written = textOf(pathNode);
    const lastPath = all.findLast(
      (other) => name !== undefined && other.name === name && optionAt(other.node, 'path'),
    );
    const prefix = optionAt(node, 'namespace_prefix');
    if (prefix && entriesOf(node).length === 1 && !lastPath && isLoaded && !block.partial) {
      yield {
        location: locate(path, prefix),
        message: 'This directory has no "path", so the bundle throws. Add one.',
      };
    }
    if (!pathNode || written === undefined) continue;
    const isOverridden = lastPath && lastPath.file !== path && all.some((other) => other.file === path);
    // A bundle's own file means the directories of the application that loads it.
    const dependsOnApplication =
      !isLoaded && !/^['"]?@|__DIR__/.test(text.slice(pathNode.start, pathNode.end));
    const fault = isOverridden || dependsOnApplication ? undefined : faultWith(project, written);
    const throws = (versionsOf(project, BUNDLE)?.highest.major ?? 2) >= 2;
    if (fault === undefined) continue;
    yield {
      location: locate(path, pathNode),
      message: `${fault.cause}, so the bundle ${throws ? 'throws' : 'loads no mapping from it'}.${didYouMean(fault.suggestion)}`,
      severity: throws ? 'error' : 'warning',
    };
  }
}

function faultWith(project: Project, written: string): MissingDirectory | undefined {
  const path = directoryPath(project, written);
  if (path === undefined) return unknownBundle(project, written.slice(1).split('/')[0] ?? '');
  return missingDirectory(project, path);
}

/** Only `bundles.php` is a complete list; a kernel may compute its own. */
function unknownBundle(project: Project, name: string): MissingDirectory | undefined {
  const names = bundles(project).map((bundle) => bundle.name);
  const registry = project.files.text(`${project.root}/config/bundles.php`);
  const isComplete =
    registry !== undefined &&
    !/require|include|\$/.test(registry) &&
    registeredBundleClasses(project).length > 0;
  return isComplete && !names.includes(name)
    ? { cause: `The bundle ${name} is not registered`, suggestion: nearest(name, names) }
    : undefined;
}
