/** The actions of Sylius's resource controller, which a route's `_sylius` default configures. */
import { derivedByKey } from '../../incremental/derived';
import { found } from '../../php/class-info';
import { resolveClassName } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { scalarText, textsOf } from '../../setup/code/node-values';
import { outputSettings } from '../../setup/effective-settings';
import { responseContext } from '../../setup/fos-rest';
import { projectConfig } from '../../setup/project-config';
import { projectFact } from '../../setup/project-fact';
import { loadedBlocks } from '../../setup/symfony/configuration';
import { winningOption } from '../../setup/symfony/parameters';
import { applicationFiles } from '../../setup/test-code';
import { flagOf, isNull, textOf, valueAt, type ValueNode } from '../../text/value-node';
import type { Route } from '../routing/route';
import { UNKNOWN_BODY } from './bodies';
import { type Body, type Response, type ResponseField, UNKNOWN_RESPONSE } from './model';

const CONTROLLER = /^(\w+)\.controller\.(\w+)::?(\w+)Action$/;

const syliusExtensions = projectFact((project: Project) => {
  const texts = applicationFiles(project, 'classes:').map((path) => project.files.text(path) ?? '');
  return [...new Set(texts.flatMap((text) => text.match(/^sylius_\w+(?=:)/gm) ?? []))];
});

/** What a bundle's `Configuration` class has as the default. */
function defaultClass(project: Project, name: string, part: string): string | undefined {
  const pattern = new RegExp(
    String.raw`arrayNode\('${name}'\)(?:(?!arrayNode\('(?!classes))[^])*?scalarNode\('${part}'\)->defaultValue\(([\w\\]+)::class`,
  );
  for (const path of applicationFiles(project, "scalarNode('model')")) {
    const written = pattern.exec(project.files.text(path) ?? '')?.[1];
    const scope = written === undefined ? undefined : project.files.php(path)?.scopes.at(-1);
    if (written !== undefined && scope) return resolveClassName(written, scope);
  }
  return undefined;
}

/** By `application name part`, such as `sylius product model`. */
const resourceClass = derivedByKey((project: Project, key): string | undefined => {
  const [application = '', name = '', part = ''] = key.split(' ');
  const { environment } = projectConfig(project);
  // Each of Sylius's bundles names its resources without the application, and users as `admin: { user: ... }`.
  const places = [[`${application}.${name}`], ...(application === 'sylius' ? [[name], name.split('_')] : [])];
  const configured = syliusExtensions(project)
    .flatMap((extension) =>
      places.map((place) =>
        winningOption(project, environment, loadedBlocks(project, extension, environment), [
          'resources',
          ...place,
          'classes',
          part,
        ]),
      ),
    )
    .find((node) => node !== undefined);
  return configured
    ? textOf(configured)
    : application === 'sylius'
      ? defaultClass(project, name, part)
      : undefined;
});

function answerOf(
  action: string,
  settings: ValueNode | undefined,
  model: Body,
): Pick<Response, 'body' | 'statuses'> | undefined {
  const content = (returnsIt: boolean): Pick<Response, 'body' | 'statuses'> =>
    returnsIt ? { body: model, statuses: [200] } : { statuses: [204] };
  const returnsContent = flagOf(valueAt(settings, 'return_content'));
  const paginate = valueAt(settings, 'paginate');
  const isPaged =
    !!valueAt(settings, 'grid') || (flagOf(paginate) !== false && !isNull(paginate)) || undefined;
  if (action === 'index') return { body: { kind: 'list', item: model, isPaged }, statuses: [200] };
  if (action === 'create') return { body: model, statuses: [201] };
  if (action === 'update' || action === 'applyStateMachineTransition')
    return content(returnsContent ?? action !== 'update');
  return action === 'show' ? content(true) : /^(bulkD|d)elete$/.test(action) ? content(false) : undefined;
}

/** Undefined for a route that is not Sylius's, or that is meant for HTML. */
export function syliusResponse(project: Project, route: Route, controller: string): Response | undefined {
  const [, application, name, action = ''] = CONTROLLER.exec(controller) ?? [];
  const settings = route.defaults.get('_sylius');
  const [groupsNode, versionNode] = [
    valueAt(settings, 'serialization_groups'),
    valueAt(settings, 'serialization_version'),
  ];
  const isApi =
    !!(groupsNode ?? versionNode) ||
    /^(json|xml)$/.test(textOf(route.defaults.get('_format')) ?? '') ||
    /api/.test(textOf(valueAt(settings, 'section')) ?? '');
  if (!application || !name || !isApi) return undefined;
  const [model, own] = ['model', 'controller'].map((part) =>
    resourceClass(project, `${application} ${name} ${part}`),
  );
  const overriding = own === undefined ? undefined : classNamed(project, own);
  const method = overriding && found(overriding.findMethod(`${action}Action`));
  const repository = valueAt(settings, 'repository');
  // A repository that an expression names may hold another resource.
  const isOtherResource = valueAt(repository, 'method')?.kind === 'array';
  const answer = answerOf(
    action,
    settings,
    model === undefined || isOtherResource ? UNKNOWN_BODY : { kind: 'class', className: model },
  );
  if (!answer || (method && !method.owner.name.startsWith('Sylius\\Bundle\\ResourceBundle\\')))
    return UNKNOWN_RESPONSE;
  const defaults = responseContext(project);
  const isFromRequest = (text: string | undefined): boolean => /^(\$|expr:|!!)/.test(text ?? '');
  const texts = groupsNode ? textsOf(groupsNode) : [];
  const written = texts?.some(isFromRequest) ? undefined : texts;
  // Sylius replaces FOSRest's default groups, also with none.
  const groups = written?.length ? written : (outputSettings(project).serializationContext.groups ?? []);
  const version = versionNode ? scalarText(versionNode) : defaults.version;
  const unknown: ResponseField[] = written ? [] : ['groups', 'maybeGroups'];
  return {
    ...answer,
    groups: groups.length > 0 ? groups : null,
    maybeGroups: [],
    groupSets: groups.length > 0 && unknown.length === 0 ? [groups] : [],
    version: isFromRequest(version) ? null : (version ?? null),
    serializeNull: defaults.serializeNull ?? false,
    maxDepthChecks: true,
    hasStrategy: false,
    unknown: isFromRequest(version) ? [...unknown, 'version'] : unknown,
  };
}
