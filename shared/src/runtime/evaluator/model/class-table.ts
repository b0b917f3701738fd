import { memoized } from '../../../incremental/memoized';
import { type Answer, type ClassInfo, type ClassLookup, found } from '../../../php/class-info';
import { withoutLeadingBackslash } from '../../../php/names';
import type { ClassSummary } from '../../../php/summary';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeClass } from '../../native';
import type { PhpObject } from '../../value';
import { RuntimeClass } from './runtime-class';

/** A class whose members are all known cannot implement these interfaces without one of these methods. */
const REQUIRED_METHODS = new Map(
  Object.entries({
    traversable: ['getIterator', 'current'],
    iteratoraggregate: ['getIterator'],
    iterator: ['current'],
    countable: ['count'],
    arrayaccess: ['offsetGet'],
    jsonserializable: ['jsonSerialize'],
    throwable: ['getMessage'],
    datetimeinterface: ['getTimestamp'],
  }),
);

/** Whether a class, function or constant could be declared under this name. */
export function couldBeName(text: string): boolean {
  return /^\\?[a-z_\x80-\uffff][\\\w\x80-\uffff]*$/i.test(text);
}

const keyOf = memoized((name) => withoutLeadingBackslash(name).toLowerCase());

/** The classes of one interpreter, loaded when they are first named. */
export class ClassTable {
  private readonly loaded = new Map<string, RuntimeClass | undefined>();
  private readonly defined = new Map<string, NativeClass>();
  private readonly answers = new Map<string, Map<string, Answer>>();

  constructor(
    private readonly declared: ClassLookup,
    private readonly builtIn: (lowerName: string) => NativeClass | undefined,
  ) {}

  /** Classes that already extend one of this name keep the parent that they were loaded with. */
  define(native: NativeClass): void {
    const key = keyOf(native.name);
    if (this.defined.get(key) === native) return;
    this.defined.set(key, native);
    this.loaded.delete(key);
    this.answers.clear();
  }

  find(name: string): RuntimeClass | undefined {
    const key = keyOf(name);
    const known = this.loaded.get(key);
    if (known) return known;
    if (!this.loaded.has(key)) {
      // Set first, which cuts inheritance cycles.
      this.loaded.set(key, undefined);
      this.loaded.set(key, this.load(name, key));
    }
    return this.loaded.get(key);
  }

  /** Whether the class is certain not to exist. A global name may belong to one of PHP's extensions. */
  isMissing(name: string): boolean {
    if (!couldBeName(name)) return true;
    return (
      !this.find(name) &&
      withoutLeadingBackslash(name).includes('\\') &&
      this.declared.find(name).status === 'missing'
    );
  }

  require(name: string): RuntimeClass {
    const runtimeClass = this.find(name);
    if (runtimeClass) return runtimeClass;
    const shown = withoutLeadingBackslash(name);
    if (this.isMissing(name)) throw new PhpThrow('Error', `Class "${shown}" not found`);
    throw new NotEvaluated(`The code of class ${shown} is not available.`);
  }

  /** A class of which only the name may be known. */
  named(name: string): RuntimeClass {
    return this.find(name) ?? new RuntimeClass(name);
  }

  of(object: PhpObject): RuntimeClass {
    return this.named(object.className);
  }

  /** A native class may have a declaration too, which knows its constants and whether it is an interface. */
  declarationOf({ name, info }: RuntimeClass): ClassInfo | undefined {
    return info ?? found(this.declared.find(name));
  }

  kindOf(subject: RuntimeClass): ClassSummary['kind'] {
    return this.declarationOf(subject)?.summary.kind ?? 'class';
  }

  isA(className: string, ancestor: string): Answer {
    let answers = this.answers.get(className);
    if (!answers) this.answers.set(className, (answers = new Map()));
    let answer = answers.get(ancestor);
    if (!answer) {
      // Set first, which cuts cycles among interfaces.
      answers.set(ancestor, 'unknown');
      answers.set(ancestor, (answer = this.decide(this.named(className), ancestor)));
    }
    return answer;
  }

  requireIsA(className: string, ancestor: string): boolean {
    const answer = this.isA(className, ancestor);
    if (answer !== 'unknown') return answer === 'yes';
    throw new NotEvaluated(`Whether ${className} is a ${ancestor} depends on code that is not available.`);
  }

  /** Throws `NotEvaluated` unless every ancestor can be read. */
  interfacesOf(subject: RuntimeClass): string[] {
    const supertypes = new Set([subject]);
    for (const type of supertypes)
      for (const name of this.supertypes(type)) supertypes.add(this.require(name));
    const interfaces = [...supertypes]
      .filter((type) => type !== subject && this.kindOf(type) === 'interface')
      .map(({ name }) => name);
    const implied = ['Stringable', 'UnitEnum', 'BackedEnum'].filter(
      (name) => this.isA(subject.name, name) === 'yes',
    );
    return [...new Set([...interfaces, ...implied])];
  }

  private load(name: string, key: string): RuntimeClass | undefined {
    const native = this.defined.get(key) ?? this.builtIn(key);
    if (native) return new RuntimeClass(native.name, this.parentNamed(native.parent), undefined, native);
    const info = found(this.declared.find(name));
    return info && new RuntimeClass(info.name, this.parentNamed(info.summary.parent?.resolved), info);
  }

  private parentNamed(name: string | undefined): RuntimeClass | undefined {
    return name === undefined ? undefined : this.named(name);
  }

  private decide(subject: RuntimeClass, ancestor: string): Answer {
    const key = keyOf(ancestor);
    if (keyOf(subject.name) === key) return 'yes';
    if (key === 'stringable' && subject.findMethod('__toString')) return 'yes';
    if (key === 'unitenum' || key === 'backedenum') {
      const isBacked = subject.info?.summary.backingType !== undefined;
      if (subject.isEnum && (isBacked || key === 'unitenum')) return 'yes';
      if (subject.info?.summary.kind !== 'interface') return 'no';
    }
    const answers = this.supertypes(subject).map((name) => this.isA(name, ancestor));
    if (answers.includes('yes')) return 'yes';
    const isReadable = subject.native ?? subject.info;
    return (isReadable && !answers.includes('unknown')) || this.isRuledOut(subject, ancestor)
      ? 'no'
      : 'unknown';
  }

  private supertypes(subject: RuntimeClass): string[] {
    const { parent, native } = subject;
    const summary = this.declarationOf(subject)?.summary;
    return [
      ...(parent ? [parent.name] : []),
      ...(native?.interfaces ?? []),
      ...(summary?.interfaces.map(({ resolved }) => resolved) ?? []),
    ];
  }

  /** What is certain although some ancestor or interface cannot be read. */
  private isRuledOut(subject: RuntimeClass, ancestor: string): boolean {
    if (subject.info && subject.info.isA(ancestor) === 'no') return true;
    const target = found(this.declared.find(ancestor));
    // What cannot be read is a library that is not installed, and that cannot build on the project's code.
    if ((target && !target.builtIn) || target?.summary.final) return true;
    if (
      !subject.lineage.every(({ info, native }) => info ?? native) ||
      subject.info?.summary.kind === 'interface'
    )
      return false;
    if (target?.summary.kind === 'class') return true;
    const required =
      keyOf(ancestor) === 'stringable' ? ['__toString'] : REQUIRED_METHODS.get(keyOf(ancestor));
    return (
      subject.unknown === undefined &&
      required !== undefined &&
      !required.some((name) => subject.findMethod(name))
    );
  }
}
