import { found, type ClassLookup, type Member } from '../class-info';
import type {
  ClassSummary,
  ConstantSummary,
  MethodSummary,
  PropertySummary,
  TraitRule,
  Visibility,
} from '../summary';
import { syntaxFaultIn } from './syntax-fault';

export type Declaration<Summary> = Omit<Member<Summary>, 'owner'>;

/** What a class declares itself, followed by what its traits add. */
export interface Composition {
  readonly properties: readonly Declaration<PropertySummary>[];
  readonly methods: readonly Declaration<MethodSummary>[];
  readonly constants: readonly Declaration<ConstantSummary>[];
  readonly unreadableTraits: readonly string[];
}

const MAX_TRAIT_DEPTH = 50;

function sameName(a: string | undefined, b: string): boolean {
  return a?.toLowerCase() === b.toLowerCase();
}

function declaredBy<Summary extends { name: string }>(
  source: ClassSummary,
  summaries: readonly Summary[],
): Declaration<Summary>[] {
  return summaries.map((summary) => ({ name: summary.name, summary, source }));
}

function firstOfEachName<Item extends { name: string }>(items: readonly Item[]): Item[] {
  const byName = new Map<string, Item>();
  for (const item of items) if (!byName.has(item.name)) byName.set(item.name, item);
  return [...byName.values()];
}

function withVisibility(method: MethodSummary, visibility: Visibility): MethodSummary {
  const { nameSpan, parameters, returnType, body } = method;
  return { ...method, nameSpan, parameters, returnType, body, visibility };
}

/** The aliases of a trait's method, then the method itself unless another trait's replaces it. */
function applyRules(
  method: Declaration<MethodSummary>,
  trait: string,
  rules: readonly TraitRule[],
): Declaration<MethodSummary>[] {
  const about = rules.filter((rule) => sameName(rule.method, method.name));
  const own = about.filter((rule) => rule.insteadOf.length === 0 && sameName(rule.trait ?? trait, trait));
  const adapted = (rule: TraitRule | undefined): Declaration<MethodSummary> => ({
    ...method,
    name: rule?.alias ?? method.name,
    summary: rule?.visibility ? withVisibility(method.summary, rule.visibility) : method.summary,
  });
  const aliases = own.filter((rule) => rule.alias !== undefined).map(adapted);
  const replaced = about.some((rule) => rule.insteadOf.some((name) => sameName(name, trait)));
  return replaced ? aliases : [...aliases, adapted(own.find((rule) => rule.alias === undefined))];
}

/** The class's own method wins over a trait's, and among traits a real one wins over an abstract one. */
function mergeMethods(
  own: readonly Declaration<MethodSummary>[],
  added: readonly Declaration<MethodSummary>[],
): Declaration<MethodSummary>[] {
  const methods = new Map(own.map((method) => [method.name.toLowerCase(), method]));
  for (const method of added) {
    const present = methods.get(method.name.toLowerCase());
    const fillsAbstract = present && !present.summary.body && method.summary.body && !own.includes(present);
    if (!present || fillsAbstract) methods.set(method.name.toLowerCase(), method);
  }
  return [...methods.values()];
}

/** `seen` holds undefined for a trait that is still being composed, which is how a cycle shows. */
export function compose(
  summary: ClassSummary,
  classes: ClassLookup,
  seen = new Map<ClassSummary, Composition | undefined>(),
  depth = 0,
): Composition {
  if (!seen.has(summary)) seen.set(summary, undefined);
  const unreadable: string[] = [];
  const traits = summary.traits.flatMap(({ resolved }) => {
    const info = found(classes.find(resolved));
    const trait =
      info?.summary.kind === 'trait' && !info.builtIn && depth < MAX_TRAIT_DEPTH ? info.summary : undefined;
    const composition =
      trait && (seen.has(trait) ? seen.get(trait) : compose(trait, classes, seen, depth + 1));
    if (!composition || syntaxFaultIn(trait)) unreadable.push(resolved);
    return composition ? [{ name: resolved, ...composition }] : [];
  });
  const composition = {
    properties: firstOfEachName([
      ...declaredBy(summary, summary.properties),
      ...traits.flatMap((trait) => trait.properties),
    ]),
    constants: firstOfEachName([
      ...declaredBy(summary, summary.constants),
      ...traits.flatMap((trait) => trait.constants),
    ]),
    methods: mergeMethods(
      declaredBy(summary, summary.methods),
      traits.flatMap((trait) =>
        trait.methods.flatMap((method) => applyRules(method, trait.name, summary.traitRules)),
      ),
    ),
    unreadableTraits: [...new Set([...unreadable, ...traits.flatMap((trait) => trait.unreadableTraits)])],
  };
  seen.set(summary, composition);
  return composition;
}
