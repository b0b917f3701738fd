import { withoutLeadingBackslash } from '../../../php/names';
import { toBool } from '../../../runtime/coercion';
import { NotEvaluated } from '../../../runtime/errors';
import { PhpArray } from '../../../runtime/value';
import { failure, type Check, type Subject } from './check';

const ALIASES = new Map(
  Object.entries({ boolean: 'bool', integer: 'int', long: 'int', double: 'float', real: 'float' }),
);
const PHP_TYPES = /^(bool|int|float|numeric|string|scalar|array|iterable|countable|callable|object|null)$/;
const CHARACTER_CLASSES = /^(alnum|alpha|cntrl|digit|graph|lower|print|punct|space|upper|xdigit)$/;
const NEWER_TYPES = /^(number|finite-float|finite-number|list|associative_array)$/;

function hasType({ php, value }: Subject, type: string): boolean {
  const name = ALIASES.get(type.toLowerCase()) ?? type.toLowerCase();
  if (PHP_TYPES.test(name)) return toBool(php.callValue(`is_${name}`, [value]));
  if (CHARACTER_CLASSES.test(name)) return toBool(php.callValue(`ctype_${name}`, [value]));
  if (NEWER_TYPES.test(name)) throw new NotEvaluated(`the type "${type}" depends on Symfony's version`);
  return php.isInstance(value, withoutLeadingBackslash(type));
}

export const type: Check = (subject) => {
  const option = subject.option('type', 'value');
  const types = (option instanceof PhpArray ? option.values() : [option]).map((each) =>
    subject.php.stringify(each),
  );
  if (subject.value === null || types.some((each) => hasType(subject, each))) return undefined;
  return failure(subject, 'This value should be of type {{ type }}.', { type: types.join('|') });
};
