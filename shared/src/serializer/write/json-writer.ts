import type { PropertyMetadata } from '../../metadata/model';
import { encodeJson } from '../../runtime/json/encode';
import { JsonFlag } from '../../runtime/json/flags';
import { JsonError, JsonErrorCode } from '../../runtime/json/json-error';
import { ArrayState } from '../../runtime/library/classes/array-state';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../../runtime/value';
import { collectionKind } from '../../shape/holdings';
import { jsonFormOf } from '../../shape/placement';
import type { Location, Span } from '../../text/span';
import type { JmsType } from '../../type-expression/jms-type';
import { jmsError } from '../exceptions';
import { PLACEHOLDER } from '../notes';
import type { OutputKey } from '../preview-types';
import { castScalar } from '../primitives';
import { placeOf } from '../properties';
import type { ObjectLayout, ScalarKind, Serialization, Writer, Written } from '../run';
import { skippedAsEmpty } from './absences';
import { itemType } from './items';
import { roundAsTyped } from './rounding';

/** Encodes as `{…}` even when it is empty or its keys are those of a list. */
function arrayObject(items: PhpArray): PhpObject {
  return new PhpObject('ArrayObject', new ArrayState(items));
}

function entriesOf(value: PhpValue): PhpArray | undefined {
  if (value instanceof PhpArray) return value;
  const isArrayObject = value instanceof PhpObject && value.className === 'ArrayObject';
  return isArrayObject && value.native instanceof ArrayState ? value.native.items : undefined;
}

function encodingError({ code }: JsonError): Error {
  return jmsError(
    'RuntimeException',
    code === JsonErrorCode.UTF8
      ? 'Your data could not be encoded because it contains invalid UTF8 characters.'
      : `An error occurred while encoding your data (error code ${code}).`,
  );
}

export class JsonWriter implements Writer {
  /** The members of the open objects. The first takes what listeners write outside any object. */
  private readonly open = [new PhpArray()];
  private readonly origins = new WeakMap<PhpArray, Map<string, Location>>();

  constructor(private readonly run: Serialization) {}

  /** What the innermost open object holds so far. */
  get members(): PhpArray {
    return this.open.at(-1) ?? new PhpArray();
  }

  null(): PhpValue {
    return null;
  }

  scalar(kind: ScalarKind, data: PhpValue, type: JmsType): PhpValue {
    const value = castScalar(this.run.env.interpreter, kind, data);
    return typeof value === 'number' ? roundAsTyped(value, type) : value;
  }

  plainText(text: string): PhpValue {
    return text;
  }

  array(items: PhpArray, type: JmsType): PhpValue {
    const [kind, typeOfItems] = [collectionKind(type), itemType(type)];
    const result = new PhpArray();
    for (const [key, item] of items) {
      const value = this.run.tryVisit(item, typeOfItems, key);
      if (value === undefined) continue;
      if (kind === 'list') result.push(value);
      else result.set(key, value);
    }
    // A listener may have what was already written visited again.
    const origins = this.origins.get(items);
    if (origins) this.origins.set(result, origins);
    return kind === 'map' ? arrayObject(result) : result;
  }

  beginObject(): void {
    this.open.push(new PhpArray());
  }

  property(property: PropertyMetadata, data: PhpValue): void {
    const value = this.run.tryVisit(data, property.type);
    if (value === undefined) return;
    const entries = entriesOf(value);
    if (property.skipWhenEmpty && entries?.size === 0) {
      this.run.leaveOut(skippedAsEmpty(property));
    } else if (!property.inline || value === PLACEHOLDER) {
      this.put(property.serializedName, value, placeOf(property));
    } else if (entries) {
      for (const [key, item] of entries)
        this.put(key, item, this.originOf(entries, key) ?? placeOf(property));
    }
  }

  markUnknown(): void {
    this.members.set('...', PLACEHOLDER);
  }

  endObject(layout: ObjectLayout): PhpValue {
    const members = this.open.pop() ?? new PhpArray();
    const form = jsonFormOf(layout);
    return form === 'map' || (form === 'object' && members.size === 0) ? arrayObject(members) : members;
  }

  savepoint(): () => void {
    const { length } = this.open;
    return () => void this.open.splice(length);
  }

  finish(root: PhpValue): Written {
    const { interpreter: host, settings, explains } = this.run.env;
    const keys: OutputKey[] = [];
    const onKey = (container: PhpValue, key: PhpKey, span: Span): void => {
      const location = this.originOf(entriesOf(container), key);
      if (location) keys.push({ span, location });
    };
    // JMS asks for the last error, so partial output is of no use to it.
    const flags = settings.jsonEncodeFlags & ~JsonFlag.PARTIAL_OUTPUT_ON_ERROR;
    try {
      return { output: encodeJson(root, { flags, host, onKey: explains ? onKey : undefined }), keys };
    } catch (error) {
      throw error instanceof JsonError ? encodingError(error) : error;
    }
  }

  private put(key: PhpKey, value: PhpValue, origin: Location | undefined): void {
    const { members } = this;
    members.set(key, value);
    if (!origin || !this.run.env.explains) return;
    this.origins.set(
      members,
      (this.origins.get(members) ?? new Map<string, Location>()).set(String(key), origin),
    );
  }

  private originOf(members: PhpArray | undefined, key: PhpKey): Location | undefined {
    return members && this.origins.get(members)?.get(String(key));
  }
}
