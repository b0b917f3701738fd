import { variablesNamedBy } from '../../../php/code/walk';
import { typeName } from '../../../runtime/coercion';
import { blaming, NotEvaluated, PhpThrow } from '../../../runtime/errors';
import { known, OpaqueValue } from '../../../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../../runtime/value';
import { argumentError } from '../../../serializer/exceptions';
import type { Environment } from '../../../serializer/run';
import { expressionsIn } from '../../../setup/code/blocks';
import { givenToConstructor } from '../../../setup/constructor-arguments';
import { generateUrl } from '../../routing/generate-url';
import { customizationOf, DEFAULT_GENERATOR, SYMFONY_GENERATOR, type Part } from '../customization';
import type { LoadedRoute, Variables } from './loaded-relation';

const GENERATOR = 'Hateoas\\UrlGenerator\\UrlGeneratorInterface';

/** Symfony's constants `ABSOLUTE_URL` and `ABSOLUTE_PATH` pass too. */
function isAbsolute(absolute: PhpValue): boolean {
  if (typeof absolute === 'boolean') return absolute;
  if (absolute === 0n || absolute === 1n) return absolute === 0n;
  if (typeof absolute === 'bigint') throw new NotEvaluated('it asks for a URL relative to the request');
  const method = 'Symfony\\Component\\Routing\\Generator\\UrlGenerator::generate';
  throw argumentError({ method, position: 3, name: 'referenceType', type: 'int' }, absolute);
}

/** Of the code around a generator nothing is run, so its variables are unknown. */
function createGenerator({ interpreter, project }: Environment, { className, code }: Part): PhpValue {
  if (code?.expression.kind !== 'new') {
    if (className === undefined || code) throw new NotEvaluated('its URL generator is made at run time');
    return interpreter.instantiateService(className, givenToConstructor(project, className));
  }
  const { block, expression } = code;
  const { start, end } = expression;
  const names = expressionsIn([{ kind: 'expression', expression, start, end }]).flatMap(variablesNamedBy);
  const variables = new Map(names.map((name) => [name, new OpaqueValue(`its URL generator needs $${name}`)]));
  if (variables.has('this')) throw new NotEvaluated('its URL generator needs $this');
  return interpreter.evaluate(expression, { source: block.source ?? block.file, variables });
}

function runGenerator(env: Environment, part: Part, args: readonly PhpValue[]): PhpValue {
  const { interpreter } = env;
  return blaming(part.location, () =>
    interpreter.withOwnBudget(() => {
      const generator = known(createGenerator(env, part));
      if (!(generator instanceof PhpObject && interpreter.isInstance(generator, GENERATOR)))
        throw new NotEvaluated('its URL generator has routes of its own');
      return known(interpreter.callMethod(generator, 'generate', args, { strictTypes: true }));
    }),
  );
}

/** Undefined for Symfony's router. */
function generatorNamed({ project }: Environment, name: string): Part | undefined {
  const { generators } = customizationOf(project);
  const part = generators.get(name);
  if (name === DEFAULT_GENERATOR) return part?.className === SYMFONY_GENERATOR ? undefined : part;
  if (part) return part;
  if (generators.has(undefined)) throw new NotEvaluated(`the URL generator "${name}" is not known`);
  const available = [...new Set([DEFAULT_GENERATOR, ...generators.keys()])].join(', ');
  throw new PhpThrow(
    'InvalidArgumentException',
    `The "${name}" url generator is not set. Available url generators are: ${available}.`,
  );
}

export function urlOf(env: Environment, route: LoadedRoute, variables: Variables): PhpValue {
  const name = known(route.name(variables));
  const parameters = known(route.parameters(variables));
  const absolute = known(route.absolute(variables));
  if (!(parameters instanceof PhpArray)) {
    throw new PhpThrow(
      'RuntimeException',
      `The route parameters should be an array, ${typeName(parameters)} given. Maybe you forgot to wrap the expression in expr(...).`,
    );
  }
  const custom = generatorNamed(env, route.generator ?? DEFAULT_GENERATOR);
  if (custom?.className === SYMFONY_GENERATOR)
    throw new NotEvaluated('its URL generator has routes of its own', custom.location);
  if (custom) return runGenerator(env, custom, [name, parameters, absolute]);
  if (typeof name !== 'string')
    throw argumentError(
      { method: `${SYMFONY_GENERATOR}::generate`, position: 1, name: 'name', type: 'string' },
      name,
    );
  return generateUrl(env.project, name, parameters, isAbsolute(absolute), env.interpreter);
}
