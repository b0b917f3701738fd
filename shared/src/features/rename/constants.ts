import { valueOf } from '../../metadata/php-values';
import { found } from '../../php/class-info';
import { resolveClassName, scopeAt } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import type { Location } from '../../text/span';
import { stringsIn, type Site } from '../sites/site';

function classWrittenAs(project: Project, written: string, { path, start }: Location): string | undefined {
  const file = isPhpPath(path) ? project.files.php(path) : undefined;
  const scope = file && scopeAt(file, start);
  const name = scope ? resolveClassName(written, scope) : written;
  const enclosing = file?.classes.find((each) => start <= each.end);
  if (name === 'parent') return enclosing?.parent?.resolved;
  return name === 'self' || name === 'static' ? enclosing?.name : name;
}

/** The strings of the class constants that are written at `at`, as sites with the meaning of `site`. */
export function sitesBehindConstants(project: Project, site: Site, at: Location): Site[] {
  const source = project.files.text(at.path)?.slice(at.start, at.end) ?? '';
  return [...source.matchAll(/([\w\\\x80-\uffff]+)::(\w+)/g)].flatMap(([, written = '', name = '']) => {
    const owner = classNamed(project, classWrittenAs(project, written, at));
    const constant = owner && found(owner.findConstant(name));
    if (!constant?.summary.value) return [];
    const value = valueOf(project, constant.summary.value, constant.source, constant.owner);
    return stringsIn(value).map((string) => ({ ...site, path: constant.source.file.path, string }));
  });
}
