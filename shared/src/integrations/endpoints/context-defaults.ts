import { CONTEXT_FIELDS, type ContextField, type ContextValues } from '../../calls/values/value';
import type { Project } from '../../project/project';
import type { ContextDefaults } from '../../setup/settings';
import { fosRestOption } from '../../calls/libraries/views';
import { outputSettings } from '../../setup/effective-settings';
import { fosRestSettings, responseContext } from '../../setup/fos-rest';
import { projectConfig } from '../../setup/project-config';
import { projectFact } from '../../setup/project-fact';
import { loadedBlocks } from '../../setup/symfony/configuration';
import { winningOption } from '../../setup/symfony/parameters';
import { serviceNamed } from '../../setup/symfony/services';
import { applicationFiles } from '../../setup/test-code';
import { flagOf, valueAt } from '../../text/value-node';

/** The fields whose defaults are decided at run time: by a factory, a listener or the request. */
export const computedDefaults = projectFact(
  (project): Record<ContextValues['defaults'], readonly ContextField[]> => {
    const { environment } = projectConfig(project);
    const named = winningOption(project, environment, loadedBlocks(project, 'jms_serializer', environment), [
      'default_context',
      'serialization',
    ]);
    const hasOwnFactory =
      named?.kind === 'string' ||
      !!valueAt(named, 'id') ||
      !!serviceNamed(project, 'jms_serializer.serialization_context_factory');
    const factory = hasOwnFactory ? CONTEXT_FIELDS : [];
    const versioning = fosRestOption(project, 'versioning');
    const isSetElsewhere = (setter: string): boolean =>
      applicationFiles(project, `->${setter}(`).some((path) => /Listener|Subscriber/.test(path));
    const isVersioned = !!versioning && flagOf(valueAt(versioning, 'enabled') ?? versioning) !== false;
    const { unknown, context } = fosRestSettings(project);
    const isComputed = {
      groups: isSetElsewhere('setExclusionStrategyGroups'),
      version: isVersioned || isSetElsewhere('setExclusionStrategyVersion'),
      serializeNull: isSetElsewhere('setSerializeNullStrategy'),
      maxDepthChecks: false,
    };
    const view = CONTEXT_FIELDS.filter(
      (field) =>
        isComputed[field] ||
        unknown.some((name) => name === field) ||
        (hasOwnFactory && context[field] === undefined),
    );
    return { none: [], factory, view };
  },
);

export function defaultsOf(project: Project, { defaults }: ContextValues): ContextDefaults {
  if (defaults === 'none') return {};
  return defaults === 'view' ? responseContext(project) : outputSettings(project).serializationContext;
}
