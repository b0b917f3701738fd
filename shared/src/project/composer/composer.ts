import { derived } from '../../incremental/derived';
import type { Answer } from '../../php/class-info';
import { childPath } from '../paths';
import type { Composer, NamespaceRule, SourceFiles } from '../project';
import { manifestIn, type Manifest, type Package } from './manifest';
import { lockedPackages, vendorOf, type Vendor } from './vendor';

/** What a package brings along in every version, for projects with neither `vendor/` nor a lock file. */
const ALWAYS_REQUIRED_BY = new Map([
  [
    'jms/serializer',
    [
      'jms/serializer-bundle',
      'willdurand/hateoas',
      'willdurand/hateoas-bundle',
      'consistence/consistence-jms-serializer',
    ],
  ],
  ['jms/serializer-bundle', ['willdurand/hateoas-bundle']],
  ['willdurand/hateoas', ['willdurand/hateoas-bundle']],
  ['symfony/expression-language', ['willdurand/hateoas', 'willdurand/hateoas-bundle']],
  ['consistence/consistence', ['consistence/consistence-jms-serializer']],
  ['doctrine/collections', ['doctrine/orm']],
]);
const NO_PACKAGES: ReadonlyMap<string, string> = new Map();

const installedVersions = derived((composer: ComposerProject): ReadonlyMap<string, string> => {
  const packages = composer.packages ?? [];
  const replaced = packages.flatMap(({ replaces, version }) =>
    [...replaces].map(([name, constraint]): [string, string] => [
      name,
      constraint === 'self.version' ? version : constraint,
    ]),
  );
  const versions = [...replaced, ...packages.map(({ name, version }): [string, string] => [name, version])];
  return new Map(versions.map(([name, version]) => [name, version.replace(/^v(?=\d)/, '')]));
});

/** What Composer's files say about the project at `root`. Each answer is read when asked for, and tracked. */
export class ComposerProject implements Composer {
  constructor(
    private readonly files: SourceFiles,
    private readonly root: string,
  ) {}

  get manifest(): Manifest | undefined {
    return manifestIn(this.files, this.root);
  }

  get vendor(): Vendor | undefined {
    return vendorOf(this.files, this.root);
  }

  /** All its dependencies, direct or not, if `vendor/` or the lock file lists them. */
  get packages(): readonly Package[] | undefined {
    return this.vendor?.packages ?? lockedPackages(this.files, this.root);
  }

  get manifestPath(): string | undefined {
    return this.manifest && childPath(this.root, 'composer.json');
  }

  get vendorDirectory(): string | undefined {
    return this.vendor?.directory;
  }

  get required(): ReadonlyMap<string, string> {
    return this.manifest?.requires ?? NO_PACKAGES;
  }

  get installed(): ReadonlyMap<string, string> {
    return installedVersions(this);
  }

  get namespaceRules(): readonly NamespaceRule[] {
    return this.manifest?.autoload.rules ?? [];
  }

  /** Required packages that `vendor/` or the lock file lacks, as after `--no-dev`; without both, all of them. */
  get absentPackages(): string[] {
    return [...this.required.keys()].filter(
      (name) => name.includes('/') && !this.installed.has(name) && !this.manifest?.replaces.has(name),
    );
  }

  has(packageName: string): Answer {
    const name = packageName.toLowerCase();
    const { manifest, required } = this;
    if (required.has(name) || this.installed.has(name)) return 'yes';
    if (manifest?.name === name || manifest?.replaces.has(name)) return 'yes';
    if (ALWAYS_REQUIRED_BY.get(name)?.some((dependent) => required.has(dependent))) return 'yes';
    if (this.packages) return 'no';
    return manifest && this.absentPackages.length === 0 ? 'no' : 'unknown';
  }
}
