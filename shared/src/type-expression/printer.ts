import { isJmsType, type JmsType, type TypeParameter } from './jms-type';

/** Writes a type so that JMS reads it back the same. A union's map has no spelling and is shown in braces. */
export function printType({ name, params }: JmsType): string {
  return params.length > 0 ? `${name}<${printAll(params)}>` : name;
}

function printAll(parameters: readonly TypeParameter[]): string {
  return parameters.map(printParameter).join(', ');
}

function printParameter(parameter: TypeParameter): string {
  if (isJmsType(parameter)) return printType(parameter);
  if (typeof parameter === 'string') return `'${parameter.replaceAll("'", "''")}'`;
  if (typeof parameter === 'number') return printFloat(parameter);
  if (Array.isArray(parameter)) return `[${printAll(parameter)}]`;
  if (parameter instanceof Map) {
    return `{${Array.from(parameter, ([value, className]) => `${value}: ${className}`).join(', ')}}`;
  }
  return String(parameter);
}

function printFloat(value: number): string {
  if (value === Infinity) return '1e999';
  return /^\d+$/.test(String(value)) ? `${value}.0` : String(value);
}
