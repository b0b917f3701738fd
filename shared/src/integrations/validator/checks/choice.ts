import { toBool } from '../../../runtime/coercion';
import { strictEquals } from '../../../runtime/comparison';
import { NotEvaluated } from '../../../runtime/errors';
import { PhpArray, type PhpValue } from '../../../runtime/value';
import { failure, shown, wrongType, type Check, type Subject } from './check';
import { sizeFailure } from './size';

export function choicesOf(subject: Subject): PhpValue[] {
  const { php, object } = subject;
  const callback = subject.option('callback');
  const isOwnMethod =
    typeof callback === 'string' && toBool(php.callValue('method_exists', [object, callback]));
  const choices =
    callback === null
      ? subject.option('choices', 'value')
      : php.callValue(isOwnMethod ? PhpArray.list([object, callback]) : callback, []);
  if (!(choices instanceof PhpArray)) throw new NotEvaluated('it has no list of choices');
  return choices.values();
}

export const choice: Check = (subject) => {
  const { value } = subject;
  if (value === null) return undefined;
  const isMultiple = toBool(subject.option('multiple'));
  if (isMultiple && !(value instanceof PhpArray)) return wrongType('array');
  const choices = choicesOf(subject);
  const mustMatch = subject.option('match') !== false;
  const given = isMultiple && value instanceof PhpArray ? value.values() : [value];
  const wrong = given.find((item) => choices.some((each) => strictEquals(each, item)) !== mustMatch);
  if (wrong !== undefined) {
    const parameters = {
      value: shown(subject, wrong),
      choices: choices.map((each) => shown(subject, each)).join(', '),
    };
    return isMultiple
      ? failure(subject, 'One or more of the given values is invalid.', parameters, 'multipleMessage')
      : failure(subject, 'The value you selected is not a valid choice.', parameters);
  }
  const texts = {
    unit: 'choice',
    min: 'You must select at least {{ limit }} %.',
    max: 'You must select at most {{ limit }} %.',
  };
  return isMultiple ? sizeFailure(subject, BigInt(given.length), texts) : undefined;
};
