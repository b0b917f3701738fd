import { implementationOf, isOwnCode } from '../../calls/classes';
import { classNamed } from '../../project/classes/class-named';
import { isConcrete } from '../../project/classes/subtypes';
import { isLibraryClass, roleOf } from '../../calls/roles';
import { extendedItem } from '../../calls/values/class-tags';
import {
  type ArrayValue,
  isNullValue,
  type ObjectValue,
  type Serialized,
  type Single,
  singlesOf,
  textIn,
  type Value,
} from '../../calls/values/value';
import type { Project } from '../../project/project';
import { readType } from '../../type-expression/read-type';
import { bodyOfType, UNKNOWN_BODY, unionOf } from './bodies';
import type { Body } from './model';

const ANY_PLAIN: Body = { kind: 'plain' };

type Reader = (value: Single) => Body;

/** An empty array adds nothing to the lists that stand beside it, and null is no body of its own. */
function anyBody(values: readonly Single[], read: Reader): Body {
  const filled = values.filter(
    (each) => !isNullValue(each) && !(each.kind === 'array' && each.entries.length === 0 && !each.rest),
  );
  const bodies = (filled.length > 0 ? filled : values).map(read);
  // `false` stands for "not found" beside an object.
  const objects = bodies.filter((body) => body.kind !== 'plain' || body.example !== false);
  return unionOf(objects.length > 0 ? objects : bodies) ?? ANY_PLAIN;
}

function arrayBody({ entries, rest, keys }: ArrayValue, read: Reader): Body {
  const values = [...entries.map(({ value }) => value), ...(rest ? [rest] : [])].flatMap(singlesOf);
  const keyed = entries.filter(({ key }) => key !== undefined);
  if (keyed.length === 0)
    return { kind: 'list', item: anyBody(values, read), isMap: keys === 'map' || undefined };
  if (rest) return { kind: 'list', item: anyBody(values, read), isMap: true };
  let position = 0;
  const fields = entries.map(({ key, value, optional = false }) => ({
    key: key ?? String(position++),
    value: anyBody(singlesOf(value), read),
    optional,
  }));
  return { kind: 'record', fields };
}

function objectBody(project: Project, object: ObjectValue): Body {
  const role = roleOf(project, object);
  const info = classNamed(project, object.className);
  if (role === 'paginator' || (role === 'collection' && isLibraryClass(object.className))) {
    const item = object.of ?? (info && extendedItem(project, info, isLibraryClass));
    return {
      kind: 'list',
      item: item ? dataBody(project, item) : UNKNOWN_BODY,
      isPaged: role === 'paginator' || undefined,
    };
  }
  if (object.className === 'DateTimeInterface') return { kind: 'class', className: 'DateTimeImmutable' };
  // A package's interface may stand for any class.
  if (
    !info ||
    /^(stdClass|ArrayObject)$/.test(info.name) ||
    (!isConcrete(info) && !isOwnCode(project, info.summary))
  )
    return UNKNOWN_BODY;
  return { kind: 'class', className: implementationOf(project, info).name };
}

function plainBody(value: Single): Body {
  if (value.kind === 'text') return { kind: 'plain', type: 'string', example: value.string.text };
  if (value.kind !== 'scalar')
    return { kind: 'plain', type: value.kind === 'plain' ? value.type : undefined };
  if (typeof value.value === 'bigint') return { kind: 'plain', type: 'int', example: Number(value.value) };
  return {
    kind: 'plain',
    type: value.value === null ? undefined : typeof value.value === 'boolean' ? 'bool' : 'float',
    example: value.value,
  };
}

/** What JMS is given. */
export function dataBody(project: Project, data: Value): Body {
  const read: Reader = (value) => {
    if (value.kind === 'array') return arrayBody(value, read);
    if (value.kind === 'object') return objectBody(project, value);
    return ['unknown', 'closure', 'serialized'].includes(value.kind) ? UNKNOWN_BODY : plainBody(value);
  };
  return anyBody(singlesOf(data), read);
}

export function serializedBody(project: Project, { data, type }: Serialized): Body {
  const body = dataBody(project, data);
  const stated = body.kind === 'class' ? undefined : readType(textIn(type) ?? '').type;
  return stated && (stated.params.length > 0 || stated.name.includes('\\')) ? bodyOfType(stated) : body;
}

/** An array that `json_encode()` writes, with results of `toArray()` in it. */
export function encodedBody(project: Project, content: Single): Body {
  const read: Reader = (value) => {
    if (value.kind === 'array') return arrayBody(value, read);
    return value.kind === 'serialized' ? serializedBody(project, value) : plainBody(value);
  };
  return read(content);
}
