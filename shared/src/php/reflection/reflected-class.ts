import { flatMapped } from '../../text/lists';
import { builtInClass, isBuiltIn } from '../built-in/classes';
import { found, type Answer, type ClassInfo, type Lookup, type Member } from '../class-info';
import { isSameName, withoutLeadingBackslash } from '../names';
import type { ClassSummary, ConstantSummary, MethodSummary, PropertySummary } from '../summary';
import { selfAndAncestors, parentOf, supertypesOf, type LinkedClass, type LinkedClasses } from './hierarchy';
import { constantsOf, methodsOf, ownConstantsOf, propertiesOf, unreadableTraitsOf } from './members';
import { syntaxFaultIn } from './syntax-fault';

/** Why a member that is not among the known ones of this class may exist all the same. */
function whyMembersUnknown(type: ClassInfo): string | undefined {
  if (type.builtIn) return `the members of ${type.name} are not known`;
  return syntaxFaultIn(type.summary) && `${type.name} has a syntax error`;
}

/** Of PHP's own interfaces, the table has all constants. */
function whyConstantsUnknown(type: ClassInfo): string | undefined {
  return type.summary.kind === 'interface' && builtInClass(type.name) ? undefined : whyMembersUnknown(type);
}

function methodNamed({ ownMethods }: ClassInfo, name: string): Member<MethodSummary> | undefined {
  for (const method of ownMethods) if (isSameName(method.name, name)) return method;
  return undefined;
}

/** Everything beyond the class's own file is looked up when it is asked for, and tracked. */
export class ReflectedClass implements LinkedClass {
  readonly name: string;
  readonly builtIn: boolean;

  constructor(
    readonly summary: ClassSummary,
    readonly classes: LinkedClasses,
  ) {
    this.name = summary.name;
    this.builtIn = isBuiltIn(summary);
  }

  get parent(): LinkedClass | undefined {
    return parentOf(this);
  }

  get traits(): readonly ClassInfo[] {
    return this.summary.traits.flatMap(({ resolved }) => found(this.classes.find(resolved)) ?? []);
  }

  get unreadable(): readonly string[] {
    if (!this.summary.parent) return unreadableTraitsOf(this);
    return flatMapped(selfAndAncestors(this), (type) => {
      const { parent } = type.summary;
      const traits = unreadableTraitsOf(type);
      return parent && !type.parent ? [...traits, parent.resolved] : traits;
    });
  }

  get ownProperties(): readonly Member<PropertySummary>[] {
    return propertiesOf(this);
  }

  get ownMethods(): readonly Member<MethodSummary>[] {
    return methodsOf(this);
  }

  get constants(): readonly Member<ConstantSummary>[] {
    return constantsOf(this);
  }

  findProperty(name: string): Lookup<Member<PropertySummary>> {
    return this.search(selfAndAncestors(this), (type) =>
      type.ownProperties.find((member) => member.name === name),
    );
  }

  findMethod(name: string): Lookup<Member<MethodSummary>> {
    const own = methodNamed(this, name);
    return own ? { status: 'found', value: own } : this.findInheritedMethod(name);
  }

  private findInheritedMethod(name: string): Lookup<Member<MethodSummary>> {
    const pick = (type: ClassInfo): Member<MethodSummary> | undefined => methodNamed(type, name);
    // Only an abstract class can leave a method to its interfaces.
    if (!this.summary.abstract && this.summary.kind === 'class')
      return this.search(selfAndAncestors(this), pick);
    const { readable, unreadable } = supertypesOf(this);
    return this.search(readable, pick, unreadable);
  }

  findConstant(name: string): Lookup<Member<ConstantSummary>> {
    const { readable, unreadable } = supertypesOf(this);
    const pick = (type: LinkedClass): Member<ConstantSummary> | undefined =>
      ownConstantsOf(type).find((member) => member.name === name);
    return this.search(readable, pick, unreadable, whyConstantsUnknown);
  }

  isA(className: string): Answer {
    const wanted = withoutLeadingBackslash(className);
    const isWanted = (name: string): boolean => isSameName(name, wanted);
    if (isWanted(this.name)) return 'yes';
    const { readable, unreadable } = supertypesOf(this);
    if (readable.some((type) => isWanted(type.name)) || unreadable.some(isWanted)) return 'yes';
    if (isWanted('Stringable') && this.findMethod('__toString').status === 'found') return 'yes';
    if (unreadable.length === 0) return 'no';
    // An interface that cannot be read leads to other interfaces, but never to a class.
    const target = found(this.classes.find(className))?.summary;
    const ancestorsAreKnown = selfAndAncestors(this).every((type) => !type.summary.parent || type.parent);
    return target && (target.final || (target.kind !== 'interface' && ancestorsAreKnown)) ? 'no' : 'unknown';
  }

  private search<Summary>(
    types: readonly LinkedClass[],
    pick: (type: LinkedClass) => Member<Summary> | undefined,
    unreadableTypes: readonly string[] = [],
    whyUnknown = whyMembersUnknown,
  ): Lookup<Member<Summary>> {
    for (const type of types) {
      const value = pick(type);
      if (value) return { status: 'found', value };
    }
    const unreadable = this.unreadable[0] ?? unreadableTypes[0];
    const reason =
      unreadable === undefined ? types.map(whyUnknown).find(Boolean) : `${unreadable} could not be read`;
    return reason === undefined ? { status: 'missing' } : { status: 'unknown', reason };
  }
}
