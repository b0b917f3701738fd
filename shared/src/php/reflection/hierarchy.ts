import { derived } from '../../incremental/derived';
import { found, type ClassInfo, type Lookup } from '../class-info';

export interface LinkedClasses {
  find(className: string): Lookup<LinkedClass>;
}

/** A class that can look up the classes that it names. */
export interface LinkedClass extends ClassInfo {
  readonly classes: LinkedClasses;
  readonly parent: LinkedClass | undefined;
}

interface Supertypes {
  /** The class itself, its ancestors, then all their interfaces. */
  readonly readable: readonly LinkedClass[];
  readonly unreadable: readonly string[];
}

const MAX_ANCESTORS = 200;

function writtenParent({ summary, classes }: LinkedClass): LinkedClass | undefined {
  return summary.parent && found(classes.find(summary.parent.resolved));
}

const checkedParent = derived((info: LinkedClass): LinkedClass | undefined => {
  const parent = writtenParent(info);
  const seen = new Set<LinkedClass>();
  for (let ancestor = parent; ancestor && !seen.has(ancestor); ancestor = writtenParent(ancestor)) {
    if (ancestor === info || seen.add(ancestor).size > MAX_ANCESTORS) return undefined;
  }
  return parent;
});

/** A class on a cycle has no parent, so every walk up ends. */
export function parentOf(info: LinkedClass): LinkedClass | undefined {
  return info.summary.parent && checkedParent(info);
}

/** The class and its ancestors, nearest first. */
export function selfAndAncestors(info: LinkedClass): LinkedClass[] {
  const classes: LinkedClass[] = [];
  for (let current: LinkedClass | undefined = info; current; current = current.parent) classes.push(current);
  return classes;
}

function interfaceNames({ summary }: LinkedClass): string[] {
  const names = summary.interfaces.map((name) => name.resolved);
  if (summary.kind === 'enum') names.push(summary.backingType ? 'BackedEnum' : 'UnitEnum');
  return names;
}

export const supertypesOf = derived((info: LinkedClass): Supertypes => {
  const classes = selfAndAncestors(info);
  const readable = new Set(classes);
  const topmostParent = classes.at(-1)?.summary.parent;
  const unreadable = topmostParent ? [topmostParent.resolved] : [];
  // In PHP's order: an ancestor's interfaces first, each followed by those that it extends.
  const pending = classes.flatMap((type) => interfaceNames(type).reverse());
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const implemented = found(info.classes.find(name));
    if (!implemented) unreadable.push(name);
    if (!implemented || readable.has(implemented)) continue;
    readable.add(implemented);
    for (const extended of interfaceNames(implemented).reverse()) pending.push(extended);
  }
  return { readable: [...readable], unreadable };
});
