import { derivedByKey } from '../../incremental/derived';
import { builtInClass, standInClass } from '../../php/built-in/classes';
import type { ClassInfo, Lookup } from '../../php/class-info';
import { withoutLeadingBackslash } from '../../php/names';
import { Reflector } from '../../php/reflection/reflector';
import type { ClassSummary } from '../../php/summary';
import type { ClassIndex } from '../project';
import { doubtAboutAbsence } from './absence';
import { libraryNames, ownNames } from './class-names';
import { locateClass } from './locate';
import type { ClassSources } from './sources';

const CLASS_NAME = /^(?!\d)[\w\x80-\uffff]+(?:\\[\w\x80-\uffff]+)*$/;
const MAX_NAME_LENGTH = 1000;

/**
 * The declaration, or why the class may exist without one, or undefined if it is missing. Each of these is
 * equal to itself when computed again, which keeps the readers of a name cached.
 */
const resolve = derivedByKey((sources: ClassSources, className): ClassSummary | string | undefined => {
  const declared = builtInClass(className) ?? locateClass(sources, className);
  if (declared) return declared;
  const doubt = doubtAboutAbsence(sources, className);
  return doubt && (standInClass(className) ?? doubt);
});

export class ProjectClasses implements ClassIndex {
  private readonly reflector = new Reflector(this);

  constructor(private readonly sources: ClassSources) {}

  find(className: string): Lookup<ClassInfo> {
    const name = withoutLeadingBackslash(className);
    const resolved =
      name.length <= MAX_NAME_LENGTH && CLASS_NAME.test(name) ? resolve(this.sources, name) : undefined;
    if (resolved === undefined) return { status: 'missing' };
    if (typeof resolved === 'string') return { status: 'unknown', reason: resolved };
    return { status: 'found', value: this.reflector.reflect(resolved) };
  }

  declaredIn(path: string): readonly ClassInfo[] {
    return this.sources.files.php(path)?.classes.map((summary) => this.reflector.reflect(summary)) ?? [];
  }

  ownNames(): readonly string[] {
    return ownNames(this.sources);
  }

  libraryNames(): readonly string[] {
    return libraryNames(this.sources);
  }
}
