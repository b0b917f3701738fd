import { isSameName, shortName } from '../../php/names';
import { coerceScalar } from '../../runtime/evaluator/values/types';
import type { Span } from '../../text/span';
import { computedString, keyOf, type Entry, type ValueNode } from '../../text/value-node';
import type { AnnotationParameter } from '../catalogue/option';
import type { Thrown } from '../declaration';
import { asText, phpTypeOf } from '../declared-values';
import { annotationException, typeError } from '../exceptions';
import type { AnnotationSite, AnnotationUse } from './annotation-use';

/** A constructor as JMS and Hateoas write them: `$values` stands for the first parameter, or holds all by name. */
export interface AnnotationConstructor {
  readonly className: string;
  /** With `$values` as the first. */
  readonly parameters: readonly Pick<AnnotationParameter, 'name' | 'type'>[];
  /** Whether an array in `$values` is the first parameter's value, and no list of arguments. */
  readonly isOneValue?: (entries: readonly Entry[]) => boolean;
}

export type CallSite = Pick<AnnotationSite, 'strictTypes' | 'description' | 'report'>;
export type AnnotationCall = Omit<AnnotationUse, 'signature' | 'complete'>;

export interface BoundArgument {
  /** The argument's name where it is written, else the annotation's. */
  readonly name: Span;
  readonly value: ValueNode;
}

export type BoundArguments = ReadonlyMap<string, BoundArgument>;

/** The arguments by parameter name, as the constructor would store them. */
export function bindConstructor(
  site: CallSite,
  call: AnnotationCall,
  target: AnnotationConstructor,
): BoundArguments {
  const binding = new Binding(site, call, target);
  if (call.spelling === 'attribute') binding.bindAttribute();
  else binding.bindAnnotation();
  return binding.bound;
}

/** What an annotation's constructor throws reaches the caller wrapped by Doctrine, an attribute's as it is. */
export function constructorFailure(site: CallSite, call: AnnotationCall, thrown: Thrown): Thrown {
  if (call.spelling === 'attribute') return thrown;
  const what = `the annotation @${call.written} declared on ${site.description}`;
  return annotationException(
    'Creation',
    `An error occurred while instantiating ${what}: "${thrown.message}".`,
  );
}

export function listOf(entries: readonly Entry[], whole: Span): ValueNode {
  const start = (entries[0]?.key ?? entries[0]?.value ?? whole).start;
  return { kind: 'array', start, end: (entries.at(-1)?.value ?? whole).end, entries };
}

/** The value as a parameter of this type takes it, or undefined where PHP throws a TypeError. */
function accepted(value: ValueNode, type: string, strictTypes: boolean): ValueNode | undefined {
  const given = phpTypeOf(value);
  const wanted = type.startsWith('?') ? type.slice(1) : type;
  if (given === 'unknown' || wanted === 'mixed' || isSameName(given, wanted)) return value;
  if (given === 'null') return type === wanted ? undefined : value;
  if (strictTypes) return undefined;
  // An object may be Stringable.
  if (value.kind !== 'string' && value.kind !== 'scalar')
    return given !== 'array' && wanted === 'string' ? value : undefined;
  const coerced = coerceScalar(value.kind === 'string' ? value.string.text : value.value, [wanted]);
  if (typeof coerced === 'string') return computedString(coerced, value);
  // Other values stay as they are written, since their readers cast them in the same way.
  return coerced === undefined ? undefined : value;
}

class Binding {
  readonly bound = new Map<string, BoundArgument>();
  private readonly first: string;

  constructor(
    private readonly site: CallSite,
    private readonly call: AnnotationCall,
    private readonly target: AnnotationConstructor,
  ) {
    this.first = target.parameters[1]?.name ?? '';
  }

  bindAttribute(): void {
    const { parameters, isOneValue } = this.target;
    let values: BoundArgument | undefined;
    let position = -1;
    for (const entry of this.call.arguments) {
      position++;
      const key = keyOf(entry);
      const index = key === undefined ? position : this.indexOf(key);
      const parameter = parameters[index];
      if (!parameter) {
        if (key !== undefined)
          this.refuseName(entry, { exception: 'Error', message: `Unknown named parameter $${key}` });
        continue;
      }
      const value = accepted(entry.value, parameter.type, this.site.strictTypes);
      const name = entry.key ?? this.call.nameSpan;
      if (!value) this.refuseType(entry.value, parameter, index);
      else if (index === 0) values = { name, value };
      else this.bound.set(parameter.name, { name, value });
    }
    if (values?.value.kind === 'array' && !isOneValue?.(values.value.entries)) this.spread(values.value);
    else if (values && (values.value.kind !== 'unknown' || !this.bound.has(this.first)))
      this.bound.set(this.first, values);
  }

  /** Doctrine hands over all arguments as `$values`, the unnamed ones under `value`. */
  bindAnnotation(): void {
    const { arguments: entries, whole, nameSpan: name } = this.call;
    const named = entries.filter(({ key }) => key);
    const unnamed = entries.filter(({ key }) => !key);
    const value = unnamed.length > 1 ? listOf(unnamed, whole) : unnamed[0]?.value;
    if (!value && this.target.isOneValue?.(named))
      this.bound.set(this.first, { name, value: listOf(named, whole) });
    else for (const entry of named) this.bindByKey(entry);
    if (value && !this.bound.has(this.first)) this.bound.set(this.first, { name, value });
  }

  private indexOf(parameter: string): number {
    return this.target.parameters.findIndex(({ name }) => name === parameter);
  }

  private spread(values: ValueNode & { kind: 'array' }): void {
    if (values.entries.every(({ key }) => key)) {
      for (const entry of values.entries) this.bindByKey(entry);
      return;
    }
    const thrown = typeError('property_exists(): Argument #2 ($property) must be of type string, int given');
    if (this.target.parameters[1]?.type.endsWith('array')) this.refuseValue(values, undefined, thrown);
    else for (const entry of values.entries.filter(({ key }) => !key)) this.refuseName(entry, thrown);
  }

  private bindByKey(entry: Entry): void {
    const { className } = this.target;
    const key = keyOf(entry);
    const name = key === 'value' ? this.first : key;
    if (name !== undefined && this.indexOf(name) > 0) {
      this.bound.set(name, { name: entry.key ?? this.call.nameSpan, value: entry.value });
    } else if (entry.key?.kind !== 'unknown') {
      const exception = 'JMS\\Serializer\\Exception\\InvalidArgumentException';
      const message = `Unknown property "${key}" on annotation "${className}".`;
      this.refuseName(entry, constructorFailure(this.site, this.call, { exception, message }));
    }
  }

  private refuseName(entry: Entry, thrown: Thrown): void {
    const word = keyOf(entry);
    const name = shortName(this.target.className);
    this.site.report({
      kind: 'unknown-argument',
      spelling: this.call.spelling,
      at: entry.key ?? entry.value,
      word: word ?? '',
      message:
        word === undefined ? `${name} takes its arguments by name.` : `${name} has no argument "${word}".`,
      candidates: this.target.parameters.slice(1).map((each) => each.name),
      thrown,
    });
  }

  private refuseType(
    value: ValueNode,
    { name, type }: AnnotationConstructor['parameters'][number],
    index: number,
  ): void {
    const { className, parameters } = this.target;
    const fault = `Argument #${index + 1} ($${name}) must be of type ${type}, ${phpTypeOf(value)} given`;
    const needsName = index === 0 && parameters[1]?.type !== 'array';
    this.refuseValue(value, needsName ? undefined : type, typeError(`${className}::__construct(): ${fault}`));
  }

  /** Without a `wanted` type, the value only lacks the name of the first parameter. */
  private refuseValue(value: ValueNode, wanted: string | undefined, thrown: Thrown): void {
    const name = shortName(this.target.className);
    const given = phpTypeOf(value);
    this.site.report({
      kind: 'argument-type',
      spelling: this.call.spelling,
      at: value,
      word: asText(value) ?? given,
      message:
        wanted === undefined
          ? `${name} takes this argument only by name: write "${this.first}: …".`
          : `${name} takes ${wanted.endsWith('array') ? 'an array' : shortName(wanted)} here, not ${given}.`,
      candidates: wanted === undefined ? [this.first] : [],
      thrown,
    });
  }
}
