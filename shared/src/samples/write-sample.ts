import { remembering } from '../incremental/memoized';
import { isValidUtf8 } from '../runtime/bytes';
import { formatDate } from '../runtime/date/format';
import { durationText } from '../runtime/date/interval';
import type { DateTimeState } from '../runtime/date/states';
import { isEvaluationError, NotEvaluated } from '../runtime/errors';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import { arrayStateOf } from '../runtime/library/classes/array-state';
import { dateOf } from '../runtime/library/classes/date-common';
import { intervalOf } from '../runtime/library/classes/date-interval';
import { known } from '../runtime/opaque';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../runtime/value';
import { sampleText } from './sample-text';
import { MAX_SAMPLE_DEPTH } from './syntax';
import { valueKindOf, type ValueKind } from './value-classes';

export interface WriteOptions {
  readonly pretty?: boolean;
  /** Learns of each value that got a placeholder, by a path such as `author.bornAt`. The root's is empty. */
  readonly onUnknown?: (path: string, error: NotEvaluated) => void;
  /** The text to write in place of a value, if any. */
  readonly substitute?: (value: PhpValue) => string | undefined;
}

type Entry = readonly [string, PhpValue];

/** The way from the root to a value, by its last step. */
interface Path {
  readonly parent?: Path;
  readonly key: PhpKey;
  readonly length: number;
}

const ROOT: Path = { key: '', length: 0 };

function below(parent: Path, key: PhpKey): Path {
  return { parent, key, length: parent.length + 1 };
}

function dotted({ parent, key }: Path): string {
  return parent?.parent ? `${dotted(parent)}.${key}` : String(key);
}

/** A PHP value in the sample notation. */
export function writeSample(interpreter: Interpreter, value: PhpValue, options: WriteOptions = {}): string {
  return sampleText(new SampleWriter(interpreter, options).write(value, ROOT), options.pretty ?? false);
}

class SampleWriter {
  /** What was written for each object, to which a second visit adds an `@id`. */
  private readonly written = new Map<PhpObject, PhpArray>();
  private readonly ids = new Map<PhpObject, string>();
  private readonly kindOf = remembering((className: string) =>
    valueKindOf((ancestor) => this.interpreter.isA(className, ancestor) === 'yes'),
  );

  constructor(
    private readonly interpreter: Interpreter,
    private readonly options: WriteOptions,
  ) {}

  write(value: PhpValue, path: Path): PhpValue {
    this.interpreter.spend(1);
    const substitute = this.options.substitute?.(value);
    if (substitute !== undefined) return substitute;
    try {
      if (path.length > MAX_SAMPLE_DEPTH) throw new NotEvaluated('it is nested too deeply to show');
      if (value instanceof PhpObject) return this.writeObject(known(value), path);
      if (value instanceof PhpArray) return this.writeArray(value, path);
      return writable(value);
    } catch (error) {
      if (!isEvaluationError(error)) throw error;
      this.options.onUnknown?.(
        dotted(path),
        error instanceof NotEvaluated ? error : new NotEvaluated(error.message),
      );
      return PhpArray.from([['@unknown', error.message]]);
    }
  }

  private writeArray(array: PhpArray, path: Path): PhpArray {
    const result = new PhpArray();
    array.forEach((item, key) => result.set(writable(key), this.write(item, below(path, key))));
    return result;
  }

  private writeObject(object: PhpObject, path: Path): PhpArray {
    const earlier = this.written.get(object);
    if (earlier) return PhpArray.from([['@ref', this.identify(object, earlier)]]);
    const kind = this.kindOf(object.className);
    const result = new PhpArray();
    result.set('@class', object.className);
    // An enum's case is one object wherever it occurs.
    if (kind !== 'enum' && kind !== 'consistence') this.written.set(object, result);
    if (kind) for (const [key, value] of this.valueEntries(object, kind, path)) result.set(key, value);
    else this.writeProperties(object, path, result);
    return result;
  }

  private identify(object: PhpObject, written: PhpArray): string {
    const id = this.ids.get(object) ?? String(this.ids.size + 1);
    if (this.ids.has(object)) return id;
    this.ids.set(object, id);
    const later = [...written].slice(1);
    for (const [key] of later) written.delete(key);
    for (const [key, value] of [['@id', id] satisfies Entry, ...later]) written.set(key, value);
    return id;
  }

  private writeProperties(object: PhpObject, path: Path, result: PhpArray): void {
    if (object.native) throw new NotEvaluated(`the sample notation has no form for ${object.className}`);
    for (const { name, value } of this.interpreter.objectProperties(object))
      result.set(writable(name), this.write(value, below(path, name)));
  }

  private valueEntries(object: PhpObject, kind: ValueKind, path: Path): Entry[] {
    const call = (method: string): Entry[] => [
      ['@value', this.write(this.interpreter.callMethod(object, method, []), path)],
    ];
    switch (kind) {
      case 'date':
        return this.dateEntries(dateOf(object), path);
      case 'interval':
        return intervalEntries(object);
      case 'enum':
        return [['@value', this.interpreter.enumCaseOf(object)?.name ?? null]];
      case 'items':
        return [['@value', this.writeArray(arrayStateOf(object).items, path)]];
      case 'zone':
        return call('getName');
      case 'consistence':
        return call('getValue');
      case 'uid':
        return call('__toString');
    }
  }

  /** A field that comes from the current time is written as question marks. */
  private dateEntries(date: DateTimeState, path: Path): Entry[] {
    const text = dateText(date);
    if (text.includes('?')) {
      this.options.onUnknown?.(
        dotted(path),
        new NotEvaluated('PHP takes the fields shown as "?" from the current time'),
      );
    }
    const { zone } = date;
    return zone.kind === 'named' && zone.name !== 'UTC'
      ? [
          ['@value', text],
          ['@zone', zone.name],
        ]
      : [['@value', text]];
  }
}

const UNKNOWN_FIELDS = new Map(Object.entries({ x: '????', u: '??????', P: '+??:??' }));

function dateText(date: DateTimeState): string {
  const isWhole = date.known(({ microsecond }) => microsecond) === 0;
  const format = isWhole ? 'x-m-d\\TH:i:sP' : 'x-m-d\\TH:i:s.uP';
  if (date.isExact) return date.format(format);
  const part = (letter: string): string | undefined => date.known((moment) => formatDate(letter, moment));
  return format
    .replace('\\', '')
    .replace(/[xmdHisuP]/g, (letter) => part(letter) ?? UNKNOWN_FIELDS.get(letter) ?? '??');
}

/** A duration has no sign and no fraction, so these follow as the properties that hold them. */
function intervalEntries(object: PhpObject): Entry[] {
  const extras = [...object.properties].filter(
    ([name, value]) => (name === 'f' || name === 'invert') && value,
  );
  return [['@value', durationText(intervalOf(object))], ...extras];
}

function writable<Scalar extends PhpValue>(value: Scalar): Scalar {
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new NotEvaluated('JSON has no form for INF and NAN');
  if (typeof value === 'string' && !isValidUtf8(value))
    throw new NotEvaluated('JSON has no form for text that is not UTF-8');
  return value;
}
