import { type ClassInfo, found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { registrations } from '../../setup';
import type { HandlerRegistration, ListenerRegistration } from '../../setup/settings';

/** With these a handler hands the object back to JMS, which then sends the event. */
const HANDS_BACK = /SkipHandlerException|->accept\(|->dispatch\(/;

/** Why a listener for an existing class gets no event, and a sentence of advice. */
export function whyUnreached(
  project: Project,
  listener: ListenerRegistration,
): readonly [cause: string, advice: string] | undefined {
  const { event, forClass = '', format } = listener;
  const info = found(project.classes.find(forClass));
  if (!info || !/^serializer\.post_(?:de)?serialize$/.test(event)) return undefined;
  const direction = event.endsWith('_serialize') ? 'serialize' : 'deserialize';
  const handlers = registrations(project).handlers.filter(
    (handler) =>
      handler.type === forClass &&
      handler.direction === direction &&
      (format ?? handler.format) === handler.format,
  );
  if (handlers.length === 0)
    return direction === 'serialize' && hasNoObjects(info)
      ? [
          `JMS compares "class" with an object's own class, which is never ${info.name}`,
          'Write "interface" for "class".',
        ]
      : undefined;
  // Without a format, the listener may be there for the usual one that has no handler.
  const isCovered = format !== undefined || handlers.some((handler) => handler.format === 'json');
  if (!isCovered || !handlers.every((handler) => keepsObject(project, handler))) return undefined;
  const formats = [...new Set(handlers.map((handler) => handler.format))].join(' and ');
  return [
    `${info.name} has a handler for ${formats}, after which JMS sends no ${event}`,
    "Do the listener's work in the handler.",
  ];
}

function hasNoObjects({ summary }: ClassInfo): boolean {
  return summary.kind === 'interface' || summary.abstract;
}

function keepsObject(project: Project, { className = '' }: HandlerRegistration): boolean {
  const info = found(project.classes.find(className));
  return info !== undefined && !info.summary.parent && !HANDS_BACK.test(info.summary.file.text);
}
