import { found } from '../php/class-info';
import { JsonFlag } from '../runtime/json/flags';
import { outputSettings, registrations } from '../setup';
import { isProjectCode } from '../shape/hooks';
import { serializerClasses } from './bridge/classes';
import { projectHandler, projectListener } from './bridge/project-code';
import { wrappedHandlerClasses } from './bridge/wrapped-handlers';
import { expressionEvaluator } from './expressions';
import { builtInHandlers } from './handlers';
import { enumListener } from './handlers/enums';
import { Notes } from './notes';
import type { Contribution, PluginContext } from './plugin';
import type { Environment } from './run';
import { Trial } from './sampling/trial';

export function createEnvironment(
  { project, request, interpreter }: PluginContext,
  contributions: readonly Contribution[],
): Environment {
  const pluginClasses = contributions.flatMap(({ nativeClasses = [] }) => nativeClasses);
  const substitutes = wrappedHandlerClasses.filter(({ name }) => found(project.classes.find(name))?.builtIn);
  for (const native of [...serializerClasses, ...substitutes, ...pluginClasses])
    interpreter.defineClass(native);

  const settings = outputSettings(project);
  const registered = registrations(project);
  const isRun = (hook: { className?: string }): boolean => isProjectCode(hook, contributions);
  const functions = new Map(
    contributions.flatMap(({ expressionFunctions = [] }) => [...expressionFunctions]),
  );
  const trial = new Trial(project);
  const evaluate = expressionEvaluator(project, interpreter, functions);

  return {
    project,
    interpreter,
    settings: {
      ...settings,
      jsonEncodeFlags: settings.jsonEncodeFlags | (request.pretty ? JsonFlag.PRETTY_PRINT : 0),
    },
    notes: new Notes(),
    trial,
    explains: request.explain === true,
    handlers: [
      ...builtInHandlers(project),
      ...contributions.flatMap(({ handlers = [] }) => handlers),
      ...registered.handlers.filter(isRun).map(projectHandler),
    ],
    listeners: [
      ...(settings.enumListener ? [enumListener] : []),
      ...registered.listeners.filter(isRun).map(projectListener),
      ...contributions.flatMap(({ listeners = [] }) => listeners),
    ],
    evaluate: (expression, variables) => trial.watchCode(() => evaluate(expression, variables)),
  };
}
