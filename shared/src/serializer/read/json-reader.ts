import type { Discriminator, PropertyMetadata } from '../../metadata/model';
import { debugType, typeName } from '../../runtime/coercion';
import { decodeJson } from '../../runtime/json/decode';
import { JsonError, JsonErrorCode } from '../../runtime/json/json-error';
import { jsonLocator, type JsonPlace } from '../../runtime/json/spans';
import { toArrayKey } from '../../runtime/library/array-key';
import { PhpArray, type PhpKey, type PhpValue } from '../../runtime/value';
import type { TextEdit } from '../../text/edit';
import type { Span } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { isJmsError, jmsError } from '../exceptions';
import { jsonInMessage } from '../messages';
import type { Deserialization, PayloadKey, Reader, ScalarKind } from '../run';
import { parameterToPhp } from '../type-arrays';
import { checkedCast, parameterAsType, requireType } from './common';

const DECODING_FAULTS = new Map([
  [JsonErrorCode.DEPTH, ', maximum stack depth exceeded.'],
  [JsonErrorCode.STATE_MISMATCH, ', underflow or the nodes mismatch.'],
  [JsonErrorCode.CTRL_CHAR, ', unexpected control character found.'],
  [JsonErrorCode.SYNTAX, ', syntax error - malformed JSON.'],
  [JsonErrorCode.UTF8, ', malformed UTF-8 characters (incorrectly encoded?)'],
]);

/** An array of the payload: where it is, and which of its keys were read. */
interface Holder {
  readonly parent: Holder | undefined;
  readonly key: PhpKey;
  read: string[] | 'all' | undefined;
}

function pathOf({ parent, key }: Holder): PhpKey[] {
  return parent ? [...pathOf(parent), key] : [];
}

function markRead(holder: Holder, data: PhpValue, key: PhpKey): void {
  const { read } = holder;
  if (read === 'all' || !(data instanceof PhpArray) || !data.has(key) || read?.includes(String(key))) return;
  if ((read?.length ?? 0) + 1 === data.size) holder.read = 'all';
  else (holder.read = read ?? []).push(String(key));
}

function nothingToRestore(): void {}

function notVisitable(data: PhpValue, type: JmsType): Error {
  return jmsError('NonVisitableTypeException', `Type ${debugType(data)} cannot be visited as ${type.name}`);
}

export class JsonReader implements Reader {
  place: () => Span | undefined = () => this.locate([])?.value;
  private locate: (path: readonly PhpKey[]) => JsonPlace | undefined = () => undefined;
  private readonly holders = new Map<PhpValue, Holder>();

  constructor(private readonly run: Deserialization) {}

  open(payload: string): PhpValue {
    try {
      const data = decodeJson(payload, { associative: true, flags: this.run.env.settings.jsonDecodeFlags });
      this.locate = jsonLocator(payload);
      if (data instanceof PhpArray) this.index(data, undefined, '');
      return data;
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      this.place = () => ({ start: error.offset, end: Math.min(error.offset + 1, payload.length) });
      throw jmsError('RuntimeException', `Could not decode JSON${DECODING_FAULTS.get(error.code) ?? '.'}`);
    }
  }

  isNil(): boolean {
    return false;
  }

  scalar(kind: ScalarKind, data: PhpValue, type: JmsType): PhpValue {
    if (!this.run.env.settings.strictJson) return checkedCast(this.run, kind, data);
    if (data === null || debugType(data) === kind) return data;
    throw notVisitable(data, type);
  }

  array(data: PhpValue, type: JmsType): PhpArray {
    const { settings, interpreter } = this.run.env;
    try {
      return this.items(data, type);
    } catch (error) {
      throw settings.strictJson && isJmsError(interpreter, error, 'RuntimeException')
        ? notVisitable(data, type)
        : error;
    }
  }

  discriminator(data: PhpValue, { field }: Discriminator): string | undefined {
    const value = data instanceof PhpArray ? data.get(field) : undefined;
    if (value === undefined || value === null) return undefined;
    this.enter(data, field);
    return this.run.env.interpreter.stringify(value);
  }

  property(property: PropertyMetadata, data: PhpValue): PhpValue | undefined {
    if (data === null) return null;
    if (!(data instanceof PhpArray)) {
      const given = `${jsonInMessage(this.run, data)} (${property.type?.name ?? ''})`;
      throw jmsError('RuntimeException', `Invalid data ${given}, expected "${property.className}".`);
    }
    if (property.inline) return this.run.visit(data, requireType(property));
    const value = data.get(property.serializedName);
    if (value === undefined) return undefined;
    this.enter(data, property.serializedName);
    const type = requireType(property);
    return value === null ? null : this.run.visit(value, type);
  }

  consume(data: PhpValue, key?: string): void {
    const holder = this.holders.get(data);
    if (holder && key === undefined) holder.read = 'all';
    else if (holder && key !== undefined) markRead(holder, data, key);
  }

  isWhollyRead(data: PhpValue): boolean {
    return this.holders.get(data)?.read === 'all';
  }

  unreadKeys(data: PhpValue): PayloadKey[] {
    const holder = this.holders.get(data);
    if (!holder || holder.read === 'all' || !(data instanceof PhpArray)) return [];
    const { read } = holder;
    return data
      .keys()
      .filter((key) => !read?.includes(String(key)))
      .map((key) => {
        const place = this.locate([...pathOf(holder), key]);
        const renamedTo = (name: string): TextEdit[] =>
          place?.key && !data.has(name) ? [{ ...place.key, newText: JSON.stringify(name) }] : [];
        return { name: String(key), span: place?.key ?? place?.value, renamedTo };
      });
  }

  savepoint(): () => void {
    return nothingToRestore;
  }

  private index(value: PhpArray, parent: Holder | undefined, key: PhpKey): void {
    const holder: Holder = { parent, key, read: undefined };
    this.holders.set(value, holder);
    value.forEach((item, itemKey) => {
      if (item instanceof PhpArray) this.index(item, holder, itemKey);
    });
  }

  /** Data that a listener or handler made has no place of its own. */
  private enter(data: PhpValue, key: PhpKey): void {
    const holder = this.holders.get(data);
    if (!holder) return;
    markRead(holder, data, key);
    this.place = () => this.locate([...pathOf(holder), key])?.value;
  }

  private items(data: PhpValue, { params }: JmsType): PhpArray {
    const { run, place } = this;
    if (!(data instanceof PhpArray)) {
      throw jmsError(
        'RuntimeException',
        `Expected array, but got ${typeName(data)}: ${jsonInMessage(run, data)}`,
      );
    }
    if (params.length > 2) {
      const given = jsonInMessage(run, parameterToPhp([...params]));
      throw jmsError('RuntimeException', `Array type cannot have more than 2 parameters, but got ${given}.`);
    }
    this.consume(data);
    if (params.length === 0) return data;
    const result = new PhpArray();
    data.forEach((item, key) => {
      this.enter(data, key);
      const first = parameterAsType(params[0]);
      if (params.length === 1) result.push(run.visit(item, first));
      else {
        const [typedKey, value] = [run.visit(key, first), run.visit(item, parameterAsType(params[1]))];
        result.set(toArrayKey(typedKey, run.env.interpreter), value);
      }
    });
    this.place = place;
    return result;
  }
}
