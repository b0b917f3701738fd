import { BUILDER_DEFAULTS } from '../setup/serializer-setup';
import type { Naming } from '../setup/settings';

/** The key that a naming strategy gives a property. PHP changes the case of ASCII letters only. */
export function translateName(naming: Naming, name: string): string {
  if (naming.kind === 'unknown') return translateName(BUILDER_DEFAULTS.naming, name);
  if (naming.kind === 'identical') return name;
  const separated = name.replace(/[A-Z]+/g, (capitals) => naming.separator + capitals);
  return naming.lowerCase
    ? separated.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
    : separated.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** The name of the virtual property that a method gives: `getFullName` gives `fullName`. */
export function virtualPropertyName(method: string): string {
  return method.startsWith('get')
    ? method.slice(3).replace(/^[A-Z]/, (letter) => letter.toLowerCase())
    : method;
}
