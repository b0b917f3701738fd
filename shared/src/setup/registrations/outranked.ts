import { found } from '../../php/class-info';
import { isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { builtInHandlerFor } from '../built-in-handlers';
import { serializers } from '../serializers';
import type { HandlerRegistration } from '../settings';
import { bundles } from '../symfony/bundles';
import { applicationConfigFiles } from '../symfony/configuration';
import { applicationFiles } from '../test-code';
import { BUNDLE, versionsOf } from '../versions';
import type { Subscription } from './subscription';
import { isWiredAs } from './unregistered';

/** Whether one of JMS's own handlers replaces this one. */
export function isOutranked(
  project: Project,
  subscription: Subscription,
  handler: HandlerRegistration,
): boolean {
  const builtIn = ['json', 'xml'].includes(handler.format) && builtInHandlerFor(handler.type);
  if (!builtIn) return false;
  if (serializers(project)[0]?.source === 'bundle')
    return builtIn === 'DateHandler' && losesToBundle(project, subscription, handler);
  // In a builder, the later registration wins.
  const given = serializers(project).flatMap(
    ({ wired }) => wired.findLast((each) => isWiredAs(subscription, each)) ?? [],
  );
  return given.length > 0 && given.every(({ replacedBy }) => replacedBy.includes(builtIn));
}

/**
 * Whether the bundle's own date handler replaces this one. Of equal priorities the last registration wins,
 * and the bundle's comes after all handler tags and after the application's own services.
 */
function losesToBundle(project: Project, { via }: Subscription, handler: HandlerRegistration): boolean {
  const { priority, className } = handler;
  if (priority < 0 || via === 'call') return false;
  if (serializers(project).some(({ source }) => source !== 'bundle')) return false;
  if (
    (versionsOf(project, BUNDLE)?.lowest.major ?? 0) < 5 ||
    applicationFiles(project, 'datetime_handler').length > 0
  )
    return false;
  if (via === 'tag' || priority > 0) return true;
  const path = found(project.classes.find(className ?? ''))?.summary.file.path;
  const isInBundle = bundles(project).some(({ directory }) => path && directory && isWithin(directory, path));
  return path !== undefined && !isInBundle && applicationConfigFiles(project).size > 0;
}
