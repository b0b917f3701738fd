import { classMetadata } from '../../metadata/class-metadata';
import type { ClassMetadata } from '../../metadata/model';
import { found, type ClassInfo, type Member, lineageOf } from '../../php/class-info';
import type { MethodSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { methodFacts, type MethodFacts } from './method-facts';

/** The properties of one class that code reads while a sample is serialized, by how it treats them. */
export interface Usage {
  readonly uses: ReadonlySet<string>;
  readonly dereferences: ReadonlySet<string>;
  /** Those that reach other code through a getter, and are treated as an object there. */
  readonly passesOn: ReadonlySet<string>;
  readonly parses: ReadonlyMap<string, string>;
  readonly iterates: ReadonlySet<string>;
  /** Those that it loops over in a method that also calls on other objects, which their items may be. */
  readonly iteratesObjects: ReadonlySet<string>;
}

const MAX_FOLLOWED_CLASSES = 100;
/** A member in an expression, and whether another follows it. */
const MEMBER = /\.([a-z_]\w*)(?=((?:\(\))?\.)?)/gi;

/** The expressions that an integration evaluates for a class's objects. */
export type ExtraExpressions = (info: ClassInfo) => readonly string[];

function expressionsIn({ excludeIf, properties }: ClassMetadata): string[] {
  const conditions = properties.flatMap(({ excludeIf: condition, source }) => [
    condition,
    source.kind === 'expression' ? source.expression : undefined,
  ]);
  return [excludeIf, ...conditions].flatMap((expression) => expression?.source ?? []);
}

/** An ancestor's method counts too, for the sake of `parent::`. */
function methodsNamed(info: ClassInfo, name: string): Member<MethodSummary>[] {
  return found(info.findMethod(name))
    ? lineageOf(info).flatMap((each) => found(each.findMethod(name)) ?? [])
    : [];
}

/**
 * Follows getters, virtual properties, expressions and callbacks through the classes of one sample.
 * Types are not traced: a method that is called on some object counts for every class that has one so named.
 */
export class CodeUsage {
  private readonly foreignMembers = new Set(['__toString']);
  private readonly chainedCalls = new Set<string>();
  private readonly followed = new Set<ClassInfo>();

  constructor(
    private readonly project: Project,
    private readonly extraExpressions?: ExtraExpressions,
  ) {}

  /** Ask for a class after those that hold its objects. */
  of(info: ClassInfo): Usage {
    const facts = this.follow(info);
    const all = (pick: (each: MethodFacts) => Iterable<string>): string[] =>
      facts.flatMap((each) => [...pick(each)]);
    return {
      uses: new Set([...all((each) => each.uses), ...this.foreignMembers]),
      dereferences: new Set(all((each) => each.dereferences)),
      passesOn: new Set(
        [...this.chainedCalls].flatMap((name) => [
          name,
          ...methodsNamed(info, name).flatMap((each) => [...methodFacts(each).returns]),
        ]),
      ),
      parses: new Map(facts.flatMap((each) => [...each.parses])),
      iterates: new Set(all((each) => each.iterates)),
      iteratesObjects: new Set(all((each) => (each.foreignMembers.size > 0 ? each.iterates : []))),
    };
  }

  private follow(info: ClassInfo): MethodFacts[] {
    this.followed.add(info);
    const metadata = classMetadata(this.project, info);
    for (const source of [...expressionsIn(metadata), ...(this.extraExpressions?.(info) ?? [])]) {
      for (const [, name = '', chain] of source.matchAll(MEMBER)) {
        this.foreignMembers.add(name);
        if (chain) this.chainedCalls.add(name);
      }
    }
    const callbacks = [...metadata.preSerialize, ...metadata.postSerialize].map(({ method }) => method);
    const names = new Set([
      ...metadata.properties.flatMap(({ getter }) => getter ?? []),
      ...callbacks,
      ...this.foreignMembers,
    ]);
    const reached: MethodFacts[] = [];
    // The set grows while it is walked.
    for (const name of names) {
      for (const facts of methodsNamed(info, name).map(methodFacts)) {
        reached.push(facts);
        for (const call of facts.ownCalls) names.add(call);
        for (const member of facts.foreignMembers) this.foreignMembers.add(member);
        for (const call of facts.chainedCalls) this.chainedCalls.add(call);
        for (const className of facts.createdClasses) this.followCreated(className);
      }
    }
    return reached;
  }

  /** An object that a getter wraps around another is serialized too, and asks more of that one. */
  private followCreated(className: string): void {
    const created =
      this.followed.size < MAX_FOLLOWED_CLASSES ? found(this.project.classes.find(className)) : undefined;
    if (created && !created.builtIn && !this.followed.has(created)) this.follow(created);
  }
}
