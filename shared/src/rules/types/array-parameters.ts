import { lookUpType } from '../../types/lookup';
import { placeOf } from '../fixes/replace';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { builtInUses, type TypeUse, whenDeserializing } from '../subjects/type-sites';
import { parameterAt, removeQuotes, surplusParameters, writtenText } from './parameters';

export const arrayParameters: Rule = {
  code: 'array-parameters',
  severity: 'error',
  what: 'Wrong parameters of `array` or another collection type.',
  why: 'A collection takes the type of its elements, or the types of its keys and values. JMS throws on a parameter that is not a type, and when it deserializes with more than two or with keys that PHP does not allow.',
  example: {
    language: 'php',
    wrong: "#[Type('array<string, int, int>')]",
    right: "#[Type('array<string, array<int, int>>')]",
  },
  check: whenAny(
    (file) => builtInUses(file, 'collection'),
    function* (uses, file) {
      for (const use of uses) {
        const { site, node } = use;
        const effect = site.deserializes ? 'throws on more when it deserializes' : 'ignores the others';
        const message = `"${node.name}" takes at most two parameters, and JMS ${effect}.`;
        for (const finding of surplusParameters(use, 2, message))
          yield { ...finding, severity: whenDeserializing(site) };
        yield* parametersThatAreNoTypes(use);
        yield* illegalKeyType(file, use);
      }
    },
  ),
};

function* parametersThatAreNoTypes(use: TypeUse): Iterable<Finding> {
  const { site, node } = use;
  for (const [index, parameter] of node.params.slice(0, 2).entries()) {
    if (parameter.kind === 'type') continue;
    const alwaysThrows = node.params.length === 1 && parameterAt(use, index) !== undefined;
    const severity = alwaysThrows ? 'error' : whenDeserializing(site);
    const effect = severity === 'error' ? 'throws' : 'ignores it';
    const advice = parameter.kind === 'string' ? ' Write it without quotes.' : '';
    yield {
      location: placeOf(site, parameter),
      message: `${writtenText(site, parameter)} is a value where "${node.name}" needs a type, so JMS ${effect}.${advice}`,
      severity,
      fixes: () => removeQuotes(site, parameter),
    };
  }
}

function* illegalKeyType({ project }: CheckedFile, { site, node }: TypeUse): Iterable<Finding> {
  const [key] = node.params;
  if (node.params.length !== 2 || key?.kind !== 'type') return;
  const lookup = lookUpType(project, key.name);
  const isObjectOrArray =
    lookup.kind === 'built-in'
      ? ['collection', 'date', 'enum'].includes(lookup.type.family)
      : lookup.kind === 'class';
  if (!isObjectOrArray) return;
  const effect = site.deserializes ? 'deserializing throws' : 'JMS ignores it';
  yield {
    location: placeOf(site, key),
    message: `The first of two parameters is the type of the keys. "${key.name}" cannot be a key, so ${effect}. Use "string" or "int".`,
    severity: whenDeserializing(site),
  };
}
