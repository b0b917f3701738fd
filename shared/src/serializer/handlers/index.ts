import type { Project } from '../../project/project';
import { NotEvaluated } from '../../runtime/errors';
import { metadataSettings, outputSettings, registrations } from '../../setup';
import { BUNDLE } from '../../setup/versions';
import type { TypeHandler } from '../run';
import { containerHandlers } from './containers';
import { dateHandlers } from './dates';
import { enumHandler } from './enums';
import { uidHandler } from './uids';
import { unionHandler } from './unions';
import { violationHandlers } from './violations';

/** Their handler needs the application's translator. */
const FORM_TYPES = ['Form', 'FormInterface', 'FormError'].map((name) => `Symfony\\Component\\Form\\${name}`);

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

/** JMS's own handlers, as far as the project has them switched on. */
export function builtInHandlers(project: Project): TypeHandler[] {
  const hasBundle = project.composer.has(BUNDLE) === 'yes';
  return [
    unreadableHandler([...registrations(project).knownTypes, ...(hasBundle ? FORM_TYPES : [])]),
    ...dateHandlers,
    ...containerHandlers,
    unionHandler,
    ...(metadataSettings(project).enumSupport ? [enumHandler] : []),
    ...(outputSettings(project).uidHandler ? [uidHandler] : []),
    ...(hasBundle ? violationHandlers : []),
  ];
}
