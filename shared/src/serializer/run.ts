/** What the walks, formats, handlers and plug-ins know of each other. */
import type { ClassMetadata, Condition, Discriminator, PropertyMetadata } from '../metadata/model';
import type { Project } from '../project/project';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import type { PhpArray, PhpKey, PhpObject, PhpValue } from '../runtime/value';
import type { Direction, OutputSettings } from '../setup/settings';
import type { ContextOptions } from '../shape/exclusion';
import type { ScalarKind } from '../shape/model';
import type { TextEdit } from '../text/edit';
import type { Location, Span } from '../text/span';
import type { JmsType } from '../type-expression/jms-type';
import type { Notes } from './notes';
import type { AbsentProperty, OutputKey } from './preview-types';
import type { Trial } from './sampling/trial';
import type { Trail } from './trail';

/** By the names that handlers subscribe to. */
export type Format = 'json' | 'xml' | 'yml';

export type { ContextOptions, ScalarKind };

export type Absence = Omit<AbsentProperty, 'path'>;

/** What all runs of one session share. */
export interface Environment {
  readonly project: Project;
  readonly interpreter: Interpreter;
  readonly settings: OutputSettings;
  readonly notes: Notes;
  readonly trial: Trial;
  /** Whether the caller wants to know where each key of the output comes from. */
  readonly explains: boolean;
  /** The later of two handlers for one type wins. */
  readonly handlers: readonly TypeHandler[];
  /** In the order in which they are called. */
  readonly listeners: readonly Listener[];
  evaluate(expression: Condition, variables: ReadonlyMap<string, PhpValue>): PhpValue;
}

interface RunBase {
  readonly env: Environment;
  readonly direction: Direction;
  readonly format: Format;
  readonly options: ContextOptions;
  readonly trail: Trail;
  /** JMS's `Navigator::accept()`. */
  visit(data: PhpValue, type: JmsType | undefined): PhpValue;
}

/** One call of `serialize()`. What cannot be evaluated below a visit becomes a placeholder. */
export interface Serialization extends RunBase {
  readonly direction: 'serialize';
  readonly writer: Writer;
  /** Like `visit`, but undefined where JMS leaves the value out. `key` is that of an array's item. */
  tryVisit(data: PhpValue, type: JmsType | undefined, key?: PhpKey): PhpValue | undefined;
  /** Records why something at the current place, or its property `name`, is not in the output. */
  leaveOut(absence: Absence, name?: string): void;
}

/** One call of `deserialize()`. What cannot be evaluated below a visit throws `NotEvaluated`. */
export interface Deserialization extends RunBase {
  readonly direction: 'deserialize';
  readonly reader: Reader;
}

export type Run = Serialization | Deserialization;

export type ObjectLayout = Pick<ClassMetadata, 'isList' | 'isMap' | 'xmlRoot' | 'xmlNamespaces'>;

export interface Written {
  readonly output: string;
  readonly keys: readonly OutputKey[];
}

/** An output format. Its results are what JMS's visitor hands to handlers: data, or DOM nodes. */
export interface Writer {
  null(): PhpValue;
  /** Casts `data` to the kind. */
  scalar(kind: ScalarKind, data: PhpValue, type: JmsType): PhpValue;
  /** A string that XML never wraps in CDATA. */
  plainText(text: string): PhpValue;
  array(items: PhpArray, type: JmsType): PhpValue;
  beginObject(layout: ObjectLayout): void;
  property(property: PropertyMetadata, value: PhpValue): void;
  /** Shows that the open object may hold more than could be computed. */
  markUnknown(): void;
  endObject(layout: ObjectLayout): PhpValue;
  /** Returns a function that closes whatever was opened since. */
  savepoint(): () => void;
  finish(root: PhpValue): Written;
}

export interface PayloadKey {
  readonly name: string;
  readonly span: Span | undefined;
  /** The edits that give it another name; none where its neighbour has that name. */
  renamedTo(name: string): TextEdit[];
}

/** An input format. Its data is what JMS's visitor hands to handlers: decoded JSON, or `SimpleXMLElement`s. */
export interface Reader {
  /** Finds the part of the payload that was entered last. */
  place: () => Span | undefined;
  open(payload: string): PhpValue;
  isNil(data: PhpValue): boolean;
  scalar(kind: ScalarKind, data: PhpValue, type: JmsType): PhpValue;
  array(data: PhpValue, type: JmsType): PhpArray;
  discriminator(data: PhpValue, discriminator: Discriminator): string | undefined;
  /** Undefined when the payload has nothing for the property. */
  property(property: PropertyMetadata, data: PhpValue): PhpValue | undefined;
  /** Counts one key of the data as read, or all of them. */
  consume(data: PhpValue, key?: string): void;
  /** A quick test. Where it says no, there may still be no unread key. */
  isWhollyRead?(data: PhpValue): boolean;
  unreadKeys(data: PhpValue): PayloadKey[];
  savepoint(): () => void;
}

export interface TypeHandler {
  readonly types: readonly string[];
  /** By default, every format. */
  readonly format?: string;
  readonly serialize?: (run: Serialization, data: PhpValue, type: JmsType) => PhpValue;
  readonly deserialize?: (run: Deserialization, data: PhpValue, type: JmsType) => PhpValue;
}

export type EventName =
  | 'serializer.pre_serialize'
  | 'serializer.post_serialize'
  | 'serializer.pre_deserialize'
  | 'serializer.post_deserialize';

/** Listeners of a `pre_` event may change its type, and before deserializing its data too. */
export interface SerializerEvent {
  readonly name: EventName;
  readonly run: Run;
  /** The name that listeners filter by: the type's before a visit, the class's after it. */
  readonly className: string;
  type: JmsType;
  data: PhpValue;
  stopped: boolean;
}

export interface Listener {
  readonly event: string;
  readonly forClass?: string;
  readonly forInterface?: string;
  readonly format?: string;
  readonly location?: Location;
  notify(event: SerializerEvent): void;
}

/** How deserializing gets its objects. */
export interface Construction {
  readonly runConstructor: boolean;
  /** Filled instead of a new root object. */
  readonly target?: PhpObject;
}
