import { remembering } from '../incremental/memoized';
import { isValidUtf8 } from '../runtime/bytes';
import { formatDate } from '../runtime/date/format';
import { durationText } from '../runtime/date/interval';
import type { DateTimeState } from '../runtime/date/states';
import { isEvaluationError, NotEvaluated } from '../runtime/errors';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import type { StoredProperty } from '../runtime/evaluator/model/objects';
import { arrayStateOf } from '../runtime/library/classes/array-state';
import { dateOf } from '../runtime/library/classes/date-common';
import { intervalOf } from '../runtime/library/classes/date-interval';
import { known } from '../runtime/opaque';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../runtime/value';
import { SamplePrinter } from './sample-printer';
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

const VALUE_GETTERS = { zone: 'getName', consistence: 'getValue', uid: '__toString' };

const ROOT: Path = { key: '', length: 0 };

function below(parent: Path, key: PhpKey): Path {
  return { parent, key, length: parent.length + 1 };
}

function dotted({ parent, key }: Path): string {
  return parent?.parent ? `${dotted(parent)}.${key}` : String(key);
}

/** A PHP value in the sample notation. */
export function writeSample(interpreter: Interpreter, value: PhpValue, options: WriteOptions = {}): string {
  const printer = new SamplePrinter(options.pretty ?? false);
  const ids = new Map<PhpObject, string>();
  let writer = new SampleWriter(interpreter, printer, ids, options);
  let text = writer.write(value, ROOT);
  // Which objects need an `@id` is known only now.
  if (ids.size > 0) text = (writer = new SampleWriter(interpreter, printer, ids, options)).write(value, ROOT);
  for (const [path, error] of writer.unknowns) options.onUnknown?.(dotted(path), error);
  return printer.finish(text);
}

/** It gives text and no tree, which for a large value would take as much memory again. */
class SampleWriter {
  readonly unknowns: [Path, NotEvaluated][] = [];
  private readonly written = new Set<PhpObject>();
  private readonly kindOf = remembering((className: string) =>
    valueKindOf((ancestor) => this.interpreter.isA(className, ancestor) === 'yes'),
  );

  constructor(
    private readonly interpreter: Interpreter,
    private readonly printer: SamplePrinter,
    /** Of the objects that occur more than once. */
    private readonly ids: Map<PhpObject, string>,
    private readonly options: WriteOptions,
  ) {}

  write(value: PhpValue, path: Path): string {
    const { printer } = this;
    this.interpreter.spend(1);
    const substitute = this.options.substitute?.(value);
    if (substitute !== undefined) return printer.scalar(substitute);
    try {
      if (path.length > MAX_SAMPLE_DEPTH) throw new NotEvaluated('it is nested too deeply to show');
      if (value instanceof PhpObject) return this.writeObject(known(value), path);
      if (value instanceof PhpArray) return this.writeArray(value, path);
      return printer.scalar(writable(value));
    } catch (error) {
      if (!isEvaluationError(error)) throw error;
      this.unknowns.push([path, error instanceof NotEvaluated ? error : new NotEvaluated(error.message)]);
      return printer.braces([printer.member('@unknown', printer.scalar(error.message))]);
    }
  }

  private writeArray(array: PhpArray, path: Path): string {
    const { printer } = this;
    const isList = array.isList();
    const items: string[] = [];
    array.forEach((item, key) => {
      writable(key);
      const text = this.write(item, below(path, key));
      items.push(isList ? text : printer.member(String(key), text));
    });
    return isList ? printer.brackets(items) : printer.braces(items);
  }

  private writeObject(object: PhpObject, path: Path): string {
    const { printer } = this;
    if (this.written.has(object)) return printer.braces([printer.member('@ref', this.identify(object))]);
    const kind = this.kindOf(object.className);
    // An enum's case is one object wherever it occurs.
    if (kind !== 'enum' && kind !== 'consistence') this.written.add(object);
    const members = [printer.classMember(object.className)];
    const id = this.ids.size > 0 ? this.ids.get(object) : undefined;
    if (id) members.push(printer.member('@id', id));
    if (kind) for (const member of this.valueMembers(object, kind, path)) members.push(member);
    else this.addProperties(object, path, members);
    return printer.braces(members);
  }

  private identify(object: PhpObject): string {
    const id = this.ids.get(object) ?? this.printer.scalar(String(this.ids.size + 1));
    this.ids.set(object, id);
    return id;
  }

  private addProperties(object: PhpObject, path: Path, members: string[]): void {
    if (object.native) throw new NotEvaluated(`the sample notation has no form for ${object.className}`);
    for (const { name, value } of withoutHidden(this.interpreter.objectProperties(object)))
      members.push(this.printer.member(writable(name), this.write(value, below(path, name))));
  }

  private valueMembers(object: PhpObject, kind: ValueKind, path: Path): string[] {
    switch (kind) {
      case 'date':
        return this.scalarMembers(this.dateEntries(dateOf(object), path));
      case 'interval':
        return this.scalarMembers(intervalEntries(object));
      case 'enum':
        return this.scalarMembers([['@value', this.interpreter.enumCaseOf(object)?.name ?? null]]);
      case 'items':
        return [this.printer.member('@value', this.writeArray(arrayStateOf(object).items, path))];
      default: {
        const value = this.interpreter.callMethod(object, VALUE_GETTERS[kind], []);
        return [this.printer.member('@value', this.write(value, path))];
      }
    }
  }

  private scalarMembers(entries: readonly Entry[]): string[] {
    return entries.map((entry) => this.printer.member(entry[0], this.printer.scalar(entry[1])));
  }

  /** A field that comes from the current time is written as question marks. */
  private dateEntries(date: DateTimeState, path: Path): Entry[] {
    const text = dateText(date);
    if (text.includes('?'))
      this.unknowns.push([path, new NotEvaluated('PHP takes the fields shown as "?" from the current time')]);
    const { zone } = date;
    return zone.kind === 'named' && zone.name !== 'UTC'
      ? [
          ['@value', text],
          ['@zone', zone.name],
        ]
      : [['@value', text]];
  }
}

/** Of a private property and a subclass's of the same name, the later one is shown in the place of the first. */
function withoutHidden(properties: readonly StoredProperty[]): readonly StoredProperty[] {
  if (!properties.some(({ name, slot }) => slot && slot.key !== name)) return properties;
  return [...new Map(properties.map((each) => [each.name, each])).values()];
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
