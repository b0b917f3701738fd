import { found } from '../../php/class-info';
import type { ParameterNode } from '../../type-expression/tree';
import { lookUpType } from '../../types/lookup';
import { placeOf, replaceInString } from '../fixes/replace';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { addQuotes, parameterAt, surplusParameters, wrongKeyword } from '../types/parameters';
import { type EnumUse, enumUses } from './enum-uses';

const MODES = ['name', 'value'];

export const enumParameters: Rule = {
  code: 'enum-parameters',
  severity: 'error',
  what: 'Wrong parameters of `enum`.',
  why: "It takes the enum, then `'name'` or `'value'` in quotes, then a quoted type for the value. JMS throws on `'value'` for an enum that is not backed, and takes every other word for `'name'`.",
  example: {
    language: 'php',
    wrong: `#[Type("enum<App\\Geo\\Tide, 'value'>")] // enum Tide { case Ebb; }`,
    right: `#[Type("enum<App\\Geo\\Tide, 'name'>")]`,
  },
  check: whenAny(enumUses, function* (uses, file) {
    for (const use of uses) {
      const { site, node, target, handler } = use;
      if (handler !== 'native') continue;
      if (!target && site.deserializes) {
        const message =
          'Without the enum as its first parameter, deserializing "enum" throws. Write enum<Full\\Name>.';
        yield { location: placeOf(site, node), message };
      }
      const [mode, valueType] = [1, 2].map((index) => parameterAt(use, index));
      if (mode) yield* checkMode(use, mode);
      if (valueType && (!mode || (mode.kind === 'string' && mode.value === 'value')))
        yield* checkValueType(file, use, valueType);
      yield* surplusParameters(use, 3, '"enum" takes three parameters, and JMS ignores the others.');
    }
  }),
};

function* checkMode({ site, target }: EnumUse, mode: ParameterNode): Iterable<Finding> {
  const summary = target && found(target.lookup)?.summary;
  const location = placeOf(site, mode);
  if (mode.kind === 'type' && mode.name === 'value') {
    const message = 'Without quotes JMS does not recognise "value", and writes the case by its name.';
    yield {
      location,
      message,
      severity: 'warning',
      fixes: () => (summary?.backingType ? addQuotes(site, mode, false) : []),
    };
  } else if (mode.kind !== 'string' || mode.value !== 'value') {
    for (const finding of wrongKeyword(site, mode, MODES, 'JMS writes the case by its name')) {
      yield { ...finding, severity: 'warning' };
    }
  } else if (summary?.kind === 'enum' && !summary.backingType) {
    yield {
      location,
      message: `${summary.name} is not backed, so its cases have no value and JMS throws. Use 'name'.`,
      fixes: () => replaceInString(site, mode.content, 'name'),
    };
  }
}

function* checkValueType(
  { project }: CheckedFile,
  { site }: EnumUse,
  valueType: ParameterNode,
): Iterable<Finding> {
  if (valueType.kind !== 'string') {
    const message = 'The type of the value must be in quotes, or serializing throws.';
    yield { location: placeOf(site, valueType), message, fixes: () => addQuotes(site, valueType) };
  } else if (lookUpType(project, valueType.value).kind === 'missing') {
    yield* wrongKeyword(site, valueType, ['string', 'int', 'float', 'bool'], 'serializing throws');
  }
}
