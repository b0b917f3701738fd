import { derived } from '../../incremental/derived';
import { builtInClass, isBuiltIn } from '../built-in/classes';
import {
  found,
  type Answer,
  type ClassInfo,
  type ClassLookup,
  type Lookup,
  type Member,
} from '../class-info';
import { withoutLeadingBackslash } from '../names';
import type { ClassSummary, ConstantSummary, MethodSummary, PropertySummary } from '../summary';
import { compose } from './traits';

const MAX_ANCESTORS = 200;

interface OwnMembers {
  readonly properties: readonly Member<PropertySummary>[];
  readonly methods: readonly Member<MethodSummary>[];
  readonly constants: readonly Member<ConstantSummary>[];
  readonly unreadableTraits: readonly string[];
}

interface Supertypes {
  /** The class itself, its ancestors, then all their interfaces. */
  readonly readable: readonly ClassInfo[];
  readonly unreadable: readonly string[];
}

function writtenParent(info: ClassInfo, classes: ClassLookup): ClassInfo | undefined {
  return info.summary.parent && found(classes.find(info.summary.parent.resolved));
}

/** A class on a cycle has no parent, so every walk up ends. */
function parentOf(info: ReflectedClass): ClassInfo | undefined {
  const parent = writtenParent(info, info.classes);
  let ancestor = parent;
  const seen = new Set<ClassInfo>();
  while (ancestor && !seen.has(ancestor)) {
    if (ancestor === info || seen.add(ancestor).size > MAX_ANCESTORS) return undefined;
    ancestor = writtenParent(ancestor, info.classes);
  }
  return parent;
}

const cachedParent = derived(parentOf);

const ownMembers = derived((owner: ReflectedClass): OwnMembers => {
  const { properties, methods, constants, unreadableTraits } = compose(owner.summary, owner.classes);
  const own = <Summary>({ name, summary, source }: Omit<Member<Summary>, 'owner'>): Member<Summary> => ({
    name,
    summary,
    owner,
    source,
  });
  // A trait's abstract method only demands one, which an ancestor may provide.
  const isDemandMet = ({ name, summary, source }: Omit<Member<MethodSummary>, 'owner'>): boolean =>
    source !== owner.summary && !summary.body && owner.parent?.findMethod(name).status === 'found';
  return {
    properties: properties.map(own),
    methods: methods.filter((method) => !isDemandMet(method)).map(own),
    constants: constants.map(own),
    unreadableTraits,
  };
});

function lineage(info: ClassInfo): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (let current: ClassInfo | undefined = info; current; current = current.parent) classes.push(current);
  return classes;
}

function interfaceNames({ summary }: ClassInfo): string[] {
  const implied = summary.kind === 'enum' ? [summary.backingType ? 'BackedEnum' : 'UnitEnum'] : [];
  return [...summary.interfaces.map((name) => name.resolved), ...implied];
}

const supertypesOf = derived((info: ReflectedClass): Supertypes => {
  const readable = new Set(lineage(info));
  const unreadable: string[] = [];
  for (const type of readable) {
    if (type.summary.parent && !type.parent) unreadable.push(type.summary.parent.resolved);
    for (const name of interfaceNames(type)) {
      const implemented = found(info.classes.find(name));
      if (implemented) readable.add(implemented);
      else unreadable.push(name);
    }
  }
  return { readable: [...readable], unreadable };
});

function membersOf(info: ClassInfo): OwnMembers | undefined {
  return info instanceof ReflectedClass ? ownMembers(info) : undefined;
}

const constantsOf = derived((info: ReflectedClass): readonly Member<ConstantSummary>[] => {
  const constants = new Map<string, Member<ConstantSummary>>();
  for (const type of supertypesOf(info).readable) {
    for (const constant of membersOf(type)?.constants ?? []) {
      const isInherited = type === info || constant.summary.visibility !== 'private';
      if (isInherited && !constants.has(constant.name)) constants.set(constant.name, constant);
    }
  }
  return [...constants.values()];
});

/** Why a member that is not among the known ones of this class may exist all the same. */
function doubtAboutMembers(type: ClassInfo): string | undefined {
  if (type.builtIn) return `the members of ${type.name} are not known`;
  const { file, start, end } = type.summary;
  const isHalfTyped = file.problems.some(({ span }) => span.start >= start && span.start <= end);
  return isHalfTyped ? `${type.name} has a syntax error` : undefined;
}

export class ReflectedClass implements ClassInfo {
  readonly name: string;
  readonly builtIn: boolean;

  constructor(
    readonly summary: ClassSummary,
    readonly classes: ClassLookup,
  ) {
    this.name = summary.name;
    this.builtIn = isBuiltIn(summary);
  }

  get parent(): ClassInfo | undefined {
    return this.summary.parent && cachedParent(this);
  }

  get unreadable(): readonly string[] {
    return lineage(this).flatMap((type) => {
      const { parent, traits } = type.summary;
      return [
        ...(traits.length > 0 ? (membersOf(type)?.unreadableTraits ?? []) : []),
        ...(parent && !type.parent ? [parent.resolved] : []),
      ];
    });
  }

  get ownProperties(): readonly Member<PropertySummary>[] {
    return ownMembers(this).properties;
  }

  get ownMethods(): readonly Member<MethodSummary>[] {
    return ownMembers(this).methods;
  }

  get constants(): readonly Member<ConstantSummary>[] {
    return constantsOf(this);
  }

  findProperty(name: string): Lookup<Member<PropertySummary>> {
    return this.search(lineage(this), [], (type) =>
      type.ownProperties.find((member) => member.name === name),
    );
  }

  findMethod(name: string): Lookup<Member<MethodSummary>> {
    const wanted = name.toLowerCase();
    const pick = (type: ClassInfo): Member<MethodSummary> | undefined =>
      type.ownMethods.find(
        (member) => member.name.length === name.length && member.name.toLowerCase() === wanted,
      );
    // Only an abstract class can leave a method to its interfaces.
    if (!this.summary.abstract && this.summary.kind === 'class') return this.search(lineage(this), [], pick);
    const { readable, unreadable } = supertypesOf(this);
    return this.search(readable, unreadable, pick);
  }

  findConstant(name: string): Lookup<Member<ConstantSummary>> {
    const { readable, unreadable } = supertypesOf(this);
    // Enums' own interfaces, and PHP's others, have no constants beyond those in the table.
    const types = readable.filter(
      (type) =>
        !(type.summary.kind === 'interface' && builtInClass(type.name)) ||
        type.summary.constants.some((constant) => constant.name === name),
    );
    return this.search(types, unreadable, (type) =>
      membersOf(type)?.constants.find((member) => member.name === name),
    );
  }

  isA(className: string): Answer {
    const wanted = withoutLeadingBackslash(className).toLowerCase();
    if (wanted === this.name.toLowerCase()) return 'yes';
    const { readable, unreadable } = supertypesOf(this);
    if ([...readable.map((type) => type.name), ...unreadable].some((name) => name.toLowerCase() === wanted))
      return 'yes';
    if (wanted === 'stringable' && this.findMethod('__toString').status === 'found') return 'yes';
    if (unreadable.length === 0) return 'no';
    // An interface that cannot be read leads to other interfaces, but never to a class.
    const target = found(this.classes.find(className))?.summary;
    const ancestorsAreKnown = lineage(this).every((type) => !type.summary.parent || type.parent);
    return target && (target.final || (target.kind !== 'interface' && ancestorsAreKnown)) ? 'no' : 'unknown';
  }

  private search<Summary>(
    types: readonly ClassInfo[],
    unreadableTypes: readonly string[],
    pick: (type: ClassInfo) => Member<Summary> | undefined,
  ): Lookup<Member<Summary>> {
    for (const type of types) {
      const value = pick(type);
      if (value) return { status: 'found', value };
    }
    const unreadable = this.unreadable[0] ?? unreadableTypes[0];
    const reason =
      unreadable === undefined
        ? types.map(doubtAboutMembers).find(Boolean)
        : `${unreadable} could not be read`;
    return reason === undefined ? { status: 'missing' } : { status: 'unknown', reason };
  }
}
