import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestorsOf, childPath, relativePath } from '../../../shared/src/index';
import { askGit, isRepository, repositoryAround } from './repository';

/** The patterns of one file, and the folder that they start from. */
interface Patterns {
  readonly folder: string;
  readonly matcher: Ignore;
  /** The path of a file that a pattern matches ends in one of these. */
  readonly endings: readonly string[];
}

/** What holds inside a folder. */
interface Scope {
  readonly repository: string | undefined;
  /** The ones that win come first. */
  readonly patterns: readonly Patterns[];
  readonly isIgnored: boolean;
}

function textOf(path: string): string {
  try {
    // Most folders have no such file, and asking is much cheaper than an error.
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

function newMatcher(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function patternsIn(file: string, folder: string): Patterns[] {
  const text = textOf(file);
  return text === '' ? [] : [{ folder, matcher: newMatcher().add(text), endings: endingsIn(text) }];
}

function endingsIn(patterns: string): string[] {
  return patterns
    .split('\n')
    .map((line) => line.trimEnd())
    .filter((line) => line !== '' && !line.startsWith('#') && !line.endsWith('/'))
    .map((line) => /[\w.-]*$/.exec(line)?.[0] ?? '');
}

/** Starting git takes longer than reading these. Elsewhere than on Linux, its own settings may be anywhere. */
function mayNameExcludesFile(configs: readonly string[]): boolean {
  if (process.platform !== 'linux' || Object.keys(process.env).some((name) => name.startsWith('GIT_CONFIG')))
    return true;
  return [...configs, join(homedir(), '.gitconfig'), '/etc/gitconfig', '/usr/local/etc/gitconfig'].some(
    (file) => /excludesfile|\[include/i.test(textOf(file)),
  );
}

/** Those of `.git/info/exclude` and of the user's own file. A worktree's or a submodule's `.git` names its folder. */
function privatePatterns(repository: string): Patterns[] {
  const link = /^gitdir: (.+)/.exec(textOf(childPath(repository, '.git')))?.[1];
  const gitFolder = resolve(repository, link ?? '.git');
  const common = resolve(gitFolder, textOf(join(gitFolder, 'commondir')).trim());
  const userFolder = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');
  const configs = [join(common, 'config'), join(gitFolder, 'config.worktree'), join(userFolder, 'config')];
  const named = mayNameExcludesFile(configs)
    ? askGit(repository, ['config', '--path', 'core.excludesFile'])
    : undefined;
  const personal = named?.trim() ?? join(userFolder, 'ignore');
  return [join(common, 'info/exclude'), resolve(repository, personal)].flatMap((file) =>
    patternsIn(file, repository),
  );
}

function verdictOf(
  { folder, matcher }: Patterns,
  path: string,
  isFolder: boolean,
): ReturnType<Ignore['test']> {
  return matcher.test(relativePath(folder, path) + (isFolder ? '/' : ''));
}

function matches({ patterns, isIgnored }: Scope, path: string, isFolder: boolean): boolean {
  if (isIgnored) return true;
  const verdicts = patterns
    .filter(({ endings }) => isFolder || endings.some((ending) => path.endsWith(ending)))
    .map((each) => verdictOf(each, path, isFolder));
  return verdicts.find(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

/** A matcher ignores all in a folder that it ignores, even where another file has taken that folder back in. */
function admitting(folder: string, patterns: Patterns): Patterns {
  if (!verdictOf(patterns, folder, true).ignored) return patterns;
  const literal = relativePath(patterns.folder, folder).replace(/[\\*?[]/g, '\\$&');
  return { ...patterns, matcher: newMatcher().add(patterns.matcher).add(`!/${literal}/`) };
}

/** Tells which files git ignores. It reads the patterns itself, since many CI images have no git. */
export class GitIgnore {
  private readonly scopes = new Map<string, Scope>();
  private readonly tracked = new Map<string, ReadonlySet<string>>();

  constructor(private readonly top: string | undefined) {}

  ignores(path: string, isFolder = false): boolean {
    if (path === this.top) return false;
    const scope = this.scopeOf(posix.dirname(path));
    return (
      matches(scope, path, isFolder) &&
      !(scope.repository !== undefined && this.trackedIn(scope.repository).has(path))
    );
  }

  private scopeOf(folder: string): Scope {
    let scope = this.scopes.get(folder);
    if (!scope) this.scopes.set(folder, (scope = this.readScope(folder)));
    return scope;
  }

  private readScope(folder: string): Scope {
    const [parent] = ancestorsOf(folder);
    const outer = parent === undefined || folder === this.top ? undefined : this.scopeOf(parent);
    const isIgnored = outer !== undefined && matches(outer, folder, true);
    if (isIgnored) return { ...outer, isIgnored };
    const own = patternsIn(childPath(folder, '.gitignore'), folder);
    if (isRepository(folder))
      return { repository: folder, patterns: [...own, ...privatePatterns(folder)], isIgnored };
    const inherited = outer?.patterns.map((patterns) => admitting(folder, patterns)) ?? [];
    return {
      repository: outer ? outer.repository : repositoryAround(folder),
      patterns: [...own, ...inherited],
      isIgnored,
    };
  }

  /** No pattern applies to a file that is committed, nor to the folders that lead to it. */
  private trackedIn(repository: string): ReadonlySet<string> {
    let paths = this.tracked.get(repository);
    if (!paths) {
      const names =
        askGit(repository, ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']) ?? '';
      const files = names.split('\0').flatMap((name) => (name ? childPath(repository, name) : []));
      this.tracked.set(repository, (paths = new Set(files.flatMap((file) => [file, ...ancestorsOf(file)]))));
    }
    return paths;
  }
}

const byTop = new Map<string | undefined, GitIgnore>();

/** Patterns above `top` do not count. */
export function gitIgnoreFrom(top: string | undefined): GitIgnore {
  let found = byTop.get(top);
  if (!found) byTop.set(top, (found = new GitIgnore(top)));
  return found;
}
