import { posix } from 'node:path';
import { type ClassInfo, found } from '../../php/class-info';
import { namespaceOf, shortName } from '../../php/names';
import { childPath, normalizePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { textOf } from '../../text/value-node';
import { blocksMatching, expressionsIn, methodBlock } from '../code/blocks';
import { returnedValue } from '../code/read-value';
import { projectFact } from '../project-fact';
import { isTestCode } from '../test-code';

const REGISTRIES = ['config/bundles.php', 'app/AppKernel.php', 'src/Kernel.php'];
const ABSTRACT_BUNDLE = 'Symfony\\Component\\HttpKernel\\Bundle\\AbstractBundle';

export interface Bundle {
  readonly name: string;
  readonly namespace: string;
  /** Undefined when its package is not installed. */
  readonly directory: string | undefined;
}

/** The classes that `bundles.php` or the kernel names; none in a library. */
export const registeredBundleClasses = projectFact((project): readonly string[] =>
  REGISTRIES.flatMap((path) => blocksMatching(project, childPath(project.root, path), /Bundle/))
    .flatMap((block) => expressionsIn(block.statements))
    .flatMap((node) => (node.kind === 'new' || node.kind === 'class-constant' ? [node.class.resolved] : []))
    .filter((name) => name.endsWith('Bundle')),
);

/** Where no list of bundles can be read, having the package counts. */
export function isBundleRegistered(project: Project, bundleName: string, packageName: string): boolean {
  const registered = registeredBundleClasses(project);
  return registered.length > 0
    ? registered.some((name) => shortName(name) === bundleName)
    : project.composer.has(packageName) === 'yes';
}

/** The registered bundles, then the project's other ones, which an application may register. */
export const bundles = projectFact((project): readonly Bundle[] => {
  const own = project
    .ownFiles()
    .filter((path) => path.endsWith('Bundle.php') && !isTestCode(project, path))
    .flatMap((path) => project.classes.declaredIn(path))
    .filter(({ summary }) => summary.parent && !summary.abstract)
    .map((info) => info.name);
  return [...new Set([...registeredBundleClasses(project), ...own])].map((className) => {
    const info = found(project.classes.find(className));
    const directory = info && !info.builtIn ? directoryOf(project, info) : undefined;
    return { name: shortName(className), namespace: namespaceOf(className), directory };
  });
});

function directoryOf(project: Project, bundle: ClassInfo): string {
  const getPath = bundle.ownMethods.find(({ name }) => name === 'getPath');
  const declared = getPath && textOf(returnedValue(methodBlock(project, getPath.source, getPath.summary)));
  if (declared !== undefined) return normalizePath(declared);
  const beside = posix.dirname(bundle.summary.file.path);
  return bundle.isA(ABSTRACT_BUNDLE) === 'yes' ? posix.dirname(beside) : beside;
}

/** Resolves `@AcmeBundle/rest`; undefined when that bundle's directory is not known. */
export function bundlePath(project: Project, reference: string): string | undefined {
  const [name, ...rest] = reference.slice(1).split('/');
  const directory = bundles(project).find((bundle) => bundle.name === name)?.directory;
  return directory && normalizePath([directory, ...rest].join('/'));
}
