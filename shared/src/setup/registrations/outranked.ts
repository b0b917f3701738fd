import { found } from '../../php/class-info';
import { isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { serializers } from '../serializers';
import type { HandlerRegistration } from '../settings';
import { bundles } from '../symfony/bundles';
import { applicationConfigFiles } from '../symfony/configuration';
import { applicationFiles } from '../test-code';
import { BUNDLE, versionsOf } from '../versions';
import type { Subscription } from './subscription';

const DATE_TYPES = ['DateTime', 'DateTimeImmutable', 'DateTimeInterface', 'DateInterval'];

/**
 * Whether the bundle's own date handler replaces this one. Of equal priorities the last registration wins,
 * and the bundle's comes after all handler tags and after the application's own services.
 */
export function isOutranked(project: Project, { via }: Subscription, handler: HandlerRegistration): boolean {
  const { type, format, priority, className } = handler;
  if (!DATE_TYPES.includes(type) || !['json', 'xml'].includes(format) || priority < 0 || via === 'call')
    return false;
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
