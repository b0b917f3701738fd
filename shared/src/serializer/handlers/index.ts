import type { Project } from '../../project/project';
import { NotEvaluated } from '../../runtime/errors';
import { outputSettings, registrations } from '../../setup';
import { typesServedBy } from '../../setup/built-in-handlers';
import type { TypeHandler } from '../run';
import { containerHandlers } from './containers';
import { dateHandlers } from './dates';
import { enumHandler } from './enums';
import { uidHandler } from './uids';
import { unionHandler } from './unions';
import { violationHandlers } from './violations';

/** For types that have a handler whose code is out of reach: their class's mapping would be a guess. */
function unreadableHandler(types: readonly string[]): TypeHandler {
  const refuse: NonNullable<TypeHandler['serialize'] & TypeHandler['deserialize']> = (
    _run,
    _data,
    { name },
  ) => {
    throw new NotEvaluated(`the handler of ${name} cannot be run here`);
  };
  return { types, serialize: refuse, deserialize: refuse };
}

const ALL: readonly TypeHandler[] = [
  // It needs the application's translator.
  unreadableHandler(typesServedBy('FormErrorHandler')),
  ...dateHandlers,
  ...containerHandlers,
  unionHandler,
  enumHandler,
  uidHandler,
  ...violationHandlers,
];

/** JMS's own handlers, as far as the project has them switched on. */
export function builtInHandlers(project: Project): TypeHandler[] {
  const registered = outputSettings(project).builtInHandlers.flatMap(typesServedBy);
  return [
    unreadableHandler([...registrations(project).knownTypes]),
    ...ALL.filter(({ types }) => types.some((type) => registered.includes(type))),
  ];
}
