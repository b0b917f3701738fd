import { derivedByName } from '../../incremental/derived-by-name';
import { builtInClass, standInClass } from '../../php/built-in/classes';
import type { ClassInfo, Lookup } from '../../php/class-info';
import { withoutLeadingBackslash } from '../../php/names';
import { ReflectedClass } from '../../php/reflection/reflected-class';
import type { ClassSummary } from '../../php/summary';
import type { ClassIndex } from '../project';
import { whyAbsenceUnknown } from './absence';
import { libraryNames, ownNames } from './class-names';
import { ownFilesBuildingOn } from './declarations';
import { locateClass } from './locate';
import type { ClassSources } from './sources';

const CLASS_NAME = /^(?!\d)[\w\x80-\uffff]+(?:\\[\w\x80-\uffff]+)*$/;
const MAX_NAME_LENGTH = 1000;

/**
 * The declaration, or why the class may exist without one, or undefined if it is missing. Each of these is
 * equal to itself when computed again, which keeps the readers of a name cached.
 */
const resolve = derivedByName(
  (sources: ClassSources, className): ClassSummary | string | undefined => {
    if (className.length > MAX_NAME_LENGTH || !CLASS_NAME.test(className)) return undefined;
    const declared = builtInClass(className) ?? locateClass(sources, className);
    if (declared) return declared;
    const whyUnknown = whyAbsenceUnknown(sources, className);
    return whyUnknown && (standInClass(className) ?? whyUnknown);
  },
  (resolved) => typeof resolved === 'object',
);

export class ProjectClasses implements ClassIndex {
  /** Each declaration has one `ClassInfo`, which lasts until its file changes. */
  private readonly reflected = new WeakMap<ClassSummary, ReflectedClass>();

  constructor(private readonly sources: ClassSources) {}

  find(className: string): Lookup<ReflectedClass> {
    const resolved = resolve(this.sources, withoutLeadingBackslash(className));
    if (resolved === undefined) return { status: 'missing' };
    if (typeof resolved === 'string') return { status: 'unknown', reason: resolved };
    return { status: 'found', value: this.reflect(resolved) };
  }

  declaredIn(path: string): readonly ClassInfo[] {
    return this.sources.files.php(path)?.classes.map((summary) => this.reflect(summary)) ?? [];
  }

  directSubtypes(className: string): readonly ClassInfo[] {
    const wanted = withoutLeadingBackslash(className).toLowerCase();
    return ownFilesBuildingOn(this.sources, wanted)
      .flatMap((path) => this.declaredIn(path))
      .filter(({ summary: { parent, interfaces, traits } }) =>
        [parent, ...interfaces, ...traits].some((name) => name?.resolved.toLowerCase() === wanted),
      );
  }

  ownNames(): readonly string[] {
    return ownNames(this.sources);
  }

  libraryNames(): readonly string[] {
    return libraryNames(this.sources);
  }

  reflect(summary: ClassSummary): ReflectedClass {
    let info = this.reflected.get(summary);
    if (!info) this.reflected.set(summary, (info = new ReflectedClass(summary, this)));
    return info;
  }
}
