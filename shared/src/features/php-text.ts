import type { TypeHint } from '../php/ast';
import { shortName } from '../php/names';
import type { MethodSummary, PropertySummary } from '../php/summary';
import { debugType, scalarToString } from '../runtime/coercion';
import type { PhpValue } from '../runtime/value';
import { escapeFor } from '../text/escape';

function printHint(hint: TypeHint | undefined): string {
  return hint?.names.map(shortName).join(hint.hasIntersection ? '&' : '|') ?? '';
}

export function printProperty({ visibility, type, name }: PropertySummary): string {
  return [visibility, printHint(type), `$${name}`].filter(Boolean).join(' ');
}

export function printMethod({ visibility, name, parameters, returnType }: MethodSummary): string {
  const list = parameters.map((parameter) => `${printHint(parameter.type)} $${parameter.name}`.trim());
  return `${visibility} function ${name}(${list.join(', ')})${returnType ? `: ${printHint(returnType)}` : ''}`;
}

/** A scalar as PHP code, and anything else by its type. */
export function printValue(value: PhpValue): string {
  if (typeof value === 'string') return `'${escapeFor(value, 'php-single')}'`;
  if (typeof value === 'number') return scalarToString(value).replace(/^-?\d+$/, '$&.0');
  return value === null || typeof value !== 'object' ? String(value) : debugType(value);
}
