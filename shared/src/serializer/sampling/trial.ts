/** Tells the exceptions that a generated sample causes from those that any sample would. */
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import type { PhpObject, PhpValue } from '../../runtime/value';
import { fieldId } from '../../samples/generator/choices';
import { namesMemberAfter } from '../../samples/generator/values-in-code';
import { isConcrete } from '../../project/classes/subtypes';
import { isMappingFault } from '../exceptions';
import type { Note, PreviewError } from '../preview-types';

/** A property of the sample that was read. */
export interface Read {
  readonly className: string;
  readonly property: string;
  readonly value: PhpValue | undefined;
}

export interface Failure {
  readonly message: string;
  /** What the throwing code had read, in that order. */
  readonly reads: readonly Read[];
}

/** How serializing a sample went. */
export interface Verdict {
  readonly excused: readonly Failure[];
  /** What ended it, and how many different properties had been read by then. */
  readonly fatal?: Failure & { readonly progress: number };
}

/** PHP says this where the code does not fit the types that it is given. */
const MISFIT =
  /must be of type|Too few arguments|Call to (?:undefined|private|protected) method|Unable to call method/;
/** And this where something is not there, which an application may well provide. */
const LACK = /null given|on null|non-object|before initialization/;

/** For an exception that ends a preview of a generated sample. */
export function generatedSampleNotes(error: PreviewError): Note[] {
  const message = 'The sample is generated, and its values may be what causes the exception.';
  return isMappingFault(error) ? [] : [{ kind: 'info', message }];
}

/** By `fieldId`, each once, the last one first. */
export function fieldsIn(reads: readonly Read[]): string[] {
  return [...new Set(reads.map(({ className, property }) => fieldId(className, property)).reverse())];
}

class WatchedProperties extends Map<string, PhpValue> {
  onRead?: (key: string, value: PhpValue | undefined) => void;

  override get(key: string): PhpValue | undefined {
    const value = super.get(key);
    this.onRead?.(key, value);
    return value;
  }
}

export class Trial {
  /** Set for a generated sample. With the user's own, every exception is the result. */
  isOn = false;
  /** The exceptions that became placeholders. */
  private readonly excused: Failure[] = [];
  private readonly reads: Read[] = [];
  private readonly upheld = new Map<PhpThrow, Failure>();

  constructor(private readonly project: Project) {}

  /** For each object of the sample. */
  watchObject(object: PhpObject): void {
    const properties = new WatchedProperties(object.properties);
    properties.onRead = (key, value) =>
      this.reads.push({ className: object.className, property: key.slice(key.lastIndexOf('\0') + 1), value });
    Object.defineProperty(object, 'properties', { value: properties });
  }

  /** Runs a piece of the project's code. `isHook` for one that is handed the value, and the context with it. */
  watchCode<Result>(code: () => Result, isHook = false): Result {
    if (!this.isOn) return code();
    const start = Math.max(this.reads.length - Number(isHook), 0);
    try {
      return code();
    } catch (error) {
      if (!(error instanceof PhpThrow) || this.upheld.has(error)) throw error;
      const failure = { message: error.message, reads: this.reads.slice(start) };
      const isLibrarys =
        error.className.startsWith('JMS\\') ||
        isMappingFault({ exception: error.className, message: error.message });
      if (isLibrarys) throw error;
      if (this.isCertain(failure, isHook)) {
        this.upheld.set(error, failure);
        throw error;
      }
      this.excused.push(failure);
      const thrown = [error.className, error.message.replace(/, called in .*|\.$/s, '')]
        .filter(Boolean)
        .join(': ');
      throw new NotEvaluated(
        `with the generated sample and this context, it throws ${thrown}`,
        error.location,
      );
    }
  }

  verdict(error: PreviewError | undefined): Verdict {
    const { excused, reads } = this;
    if (!error) return { excused };
    const { message } = error;
    const upheld = [...this.upheld.values()].findLast((failure) => failure.message === message);
    // What JMS itself throws is about the value that was read last, or about none.
    const failure = upheld ?? { message, reads: isMappingFault(error) ? [] : reads.slice(-1) };
    return { excused, fatal: { ...failure, progress: fieldsIn(reads).length } };
  }

  private isCertain({ message, reads }: Failure, isHook: boolean): boolean {
    if (LACK.test(message)) return false;
    if (!MISFIT.test(message)) return reads.length === 0 && !isHook;
    if (message.includes('null returned')) return reads.length === 0;
    return reads.every((read) => this.hasOneType(read) && !namesMemberAfter(message, read.value));
  }

  /** Whether PHP left the generator no choice of the property's type. */
  private hasOneType({ className, property }: Read): boolean {
    const owner = found(this.project.classes.find(className));
    const hint = owner && found(owner.findProperty(property))?.summary.type;
    const [name, other] = hint?.names.filter((each) => each !== 'null') ?? [];
    if (name === undefined || other !== undefined) return false;
    const info = found(this.project.classes.find(name));
    return info ? isConcrete(info) || info.builtIn : /^(?:string|int|float|bool|self)$/.test(name);
  }
}
