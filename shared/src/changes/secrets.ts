import { found } from '../php/class-info';
import { classShape } from '../shape/class-shape';
import { isAdmitted, type Position } from '../shape/exclusion';
import type { Field, Shape } from '../shape/model';
import { partsOf } from '../shape/shapes';
import type { Wire } from '../shape/wire';

const SECRET =
  /^hash$|\b(?:pass(?:word|wd|phrase|code)|pwd|secrets?|tokens?|salt|credentials?|t?otp|pin|cv[vc]|ssn|iban|(?:api|private|access|auth|signing|encryption|licen[cs]e) ?keys?|(?:recovery|backup|reset|auth|verification) codes?|session id|card number)\b/;
/** What is said about a secret gives nothing away. */
const ABOUT_ONE =
  /^(?:has|is)\b|\b(?:at|date|count|length|type|name|url|ttl|expir\w+|lifetime|policy|algorithm)$/;
const MAX_CLASSES = 50;

function looksSecret({ key, name, value }: Field): boolean {
  if (value.kind === 'date' || (value.kind === 'scalar' && value.type === 'bool')) return false;
  return [key, name]
    .map((text) =>
      text
        .replace(/([a-z\d])([A-Z])/g, '$1 $2')
        .replace(/[\W_]+/g, ' ')
        .toLowerCase(),
    )
    .some((words) => SECRET.test(words) && !ABOUT_ONE.test(words));
}

/** The keys that look like secrets in a shape and below it, as paths. With groups, only those that they let pass. */
export function secretsIn(wire: Wire, root: Shape, groups?: readonly string[]): string[] {
  const position: Position = {
    groups: groups && { names: groups, isNested: false },
    version: undefined,
    depth: undefined,
  };
  const seen = new Set<string>();
  const secrets: string[] = [];
  const fieldsOf = (shape: Shape): readonly Field[] => {
    if (shape.kind === 'record') return shape.fields;
    if (!('className' in shape) || shape.kind === 'values') return partsOf(shape).flatMap(fieldsOf);
    const info = found(wire.project.classes.find(shape.className));
    if (!info || seen.has(info.name) || seen.size >= MAX_CLASSES) return [];
    seen.add(info.name);
    return classShape(wire, info).fields;
  };
  const queue = [{ shape: root, prefix: '' }];
  for (const { shape, prefix } of queue) {
    for (const field of fieldsOf(shape)) {
      if (!isAdmitted(field.conditions, position)) continue;
      if (looksSecret(field)) secrets.push(prefix + field.key);
      else queue.push({ shape: field.value, prefix: field.inline ? prefix : `${prefix}${field.key}.` });
    }
  }
  return secrets;
}

export function secretsOfField(wire: Wire, field: Field, groups?: readonly string[]): string[] {
  return secretsIn(wire, { kind: 'record', fields: [{ ...field, conditions: undefined }] }, groups);
}
