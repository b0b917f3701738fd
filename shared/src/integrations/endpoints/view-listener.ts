import { reachesSerializer } from '../../calls/classes';
import { isConcrete } from '../../project/classes/subtypes';
import type { Method } from '../../calls/frame';
import { fosRestOption, handleView, newView, VIEW } from '../../calls/libraries/views';
import type { ReadMethod } from '../../calls/reader';
import { roleOf, roleOfClass } from '../../calls/roles';
import { fieldOf, newObject, setFields } from '../../calls/state';
import { merged } from '../../calls/values/arrays';
import { mapValue } from '../../calls/values/either';
import { answerFor, isTruthy } from '../../calls/values/truth';
import {
  instance,
  isNullValue,
  NULL,
  type ObjectValue,
  singlesOf,
  type Value,
} from '../../calls/values/value';
import { type ViewAnnotation, viewAnnotationOn } from '../../calls/view-annotation';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
import { applicationFiles } from '../../setup/test-code';
import { flagOf, textOf, valueAt } from '../../text/value-node';

export const viewSettings = projectFact((project: Project) => {
  const listener = fosRestOption(project, 'view', 'view_response_listener');
  const serializer = textOf(fosRestOption(project, 'service', 'serializer'));
  return {
    /** Whether anything that an action returns becomes a view, also without the attribute. */
    isForced: textOf(listener) === 'force' || flagOf(valueAt(listener, 'force')) === true,
    serializer:
      serializer === undefined || serializer.includes('jms')
        ? 'jms'
        : /^(fos_rest\.serializer\.symfony|serializer)$/.test(serializer)
          ? 'symfony'
          : 'own',
  };
});

function annotate(
  { frame }: ReadMethod,
  view: ObjectValue,
  { groups, maxDepthChecks, status }: ViewAnnotation,
): void {
  const isDefault = (code: Value): boolean =>
    isNullValue(code) || (code.kind === 'scalar' && code.value === 200n);
  if (!isNullValue(status))
    setFields(frame, view, {
      ':code': mapValue(fieldOf(frame, view, ':code'), (code) => (isDefault(code) ? status : code)),
    });
  for (const context of singlesOf(fieldOf(frame, view, ':context'))) {
    if (context.kind !== 'object') continue;
    if (answerFor(groups, isTruthy) !== 'no')
      setFields(frame, context, { ':groups': merged(fieldOf(frame, context, ':groups'), groups) });
    // The attribute's default of false switches off what the action has switched on.
    setFields(frame, context, {
      ':maxDepthChecks': answerFor(maxDepthChecks, isTruthy) === 'no' ? NULL : maxDepthChecks,
    });
  }
}

/** The application's own listeners of `kernel.view` that have to do with JMS or with FOSRest's views. */
const ownListeners = projectFact((project: Project) =>
  applicationFiles(project, 'ViewEvent', 'GetResponseForControllerResultEvent')
    .flatMap((path) => project.classes.declaredIn(path))
    .filter((info) => isConcrete(info) && reachesSerializer(project, info))
    .flatMap(({ name: className, summary }) =>
      summary.methods.flatMap(({ name, visibility, parameters }) => {
        const event = parameters[0]?.type?.names.find((type) => roleOfClass(project, type) === 'view-event');
        // One that names FOSRest's views is there to change them, so it runs before FOSRest's own.
        return event && visibility === 'public'
          ? [{ className, name: name.toLowerCase(), event, isEarly: summary.file.text.includes(VIEW) }]
          : [];
      }),
    ),
);

/** Whether what an action returns may be serialized although its class names no serializer. */
export function mayBecomeView(project: Project, { summary }: Method): boolean {
  const returnsResponse = summary.returnType?.names.every(
    (name) => roleOfClass(project, name) === 'response',
  );
  return !returnsResponse && (viewSettings(project).isForced || ownListeners(project).length > 0);
}

function afterOwnListeners({ frame, call }: ReadMethod, returned: Value, isEarly: boolean): Value {
  const { project } = frame.reading;
  const listeners = ownListeners(project).filter((listener) => listener.isEarly === isEarly);
  return listeners.reduce(
    (value, { className, name, event: eventClass }) =>
      mapValue(value, (result) => {
        if (roleOf(project, result) === 'response') return result;
        const event = newObject(frame, eventClass, { ':result': result, ':response': NULL });
        frame.reading.send(
          frame,
          { ...instance(className), exact: true },
          { ...call, name, isOpen: false, arguments: [{ value: event }] },
        );
        return mapValue(fieldOf(frame, event, ':response'), (response) =>
          isNullValue(response) ? fieldOf(frame, event, ':result') : response,
        );
      }),
    returned,
  );
}

/** What the listeners of `kernel.view` make of an action's result. A response passes as it is. */
export function afterViewListener(read: ReadMethod, info: ClassInfo, method: Method): Value {
  const { frame, call, returned } = read;
  const { project } = frame.reading;
  const annotation =
    viewAnnotationOn(frame, method.summary, method.source, method.owner) ??
    viewAnnotationOn(frame, info.summary, info.summary, info);
  return mapValue(afterOwnListeners(read, returned, true), (result) => {
    const role = roleOf(project, result);
    if (role === 'response') return result;
    if (role !== 'view' && !annotation && !viewSettings(project).isForced)
      return afterOwnListeners(read, result, false);
    const view =
      role === 'view' && result.kind === 'object'
        ? result
        : newView(frame, { ...call, isOpen: false, arguments: [{ value: result }] });
    if (annotation) annotate(read, view, annotation);
    return handleView(frame, view, call);
  });
}
