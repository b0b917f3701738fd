import type { Method } from '../../calls/frame';
import { fosRestOption, handleView, newView } from '../../calls/libraries/views';
import type { ReadMethod } from '../../calls/reader';
import { roleOf } from '../../calls/roles';
import { fieldOf, setFields } from '../../calls/state';
import { merged } from '../../calls/values/arrays';
import { mapValue } from '../../calls/values/either';
import { answerFor, isTruthy } from '../../calls/values/truth';
import { isNullValue, NULL, type ObjectValue, singlesOf, type Value } from '../../calls/values/value';
import { type ViewAnnotation, viewAnnotationOn } from '../../calls/view-annotation';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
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

/** What FOSRest's listener makes of an action's result. A response passes as it is. */
export function afterViewListener(read: ReadMethod, info: ClassInfo, method: Method): Value {
  const { frame, call, returned } = read;
  const { project } = frame.reading;
  const annotation =
    viewAnnotationOn(frame, method.summary, method.source, method.owner) ??
    viewAnnotationOn(frame, info.summary, info.summary, info);
  return mapValue(returned, (result) => {
    const role = roleOf(project, result);
    if (role === 'response' || (role !== 'view' && !annotation && !viewSettings(project).isForced))
      return result;
    const view =
      role === 'view' && result.kind === 'object'
        ? result
        : newView(frame, { ...call, isOpen: false, arguments: [{ value: result }] });
    if (annotation) annotate(read, view, annotation);
    return handleView(frame, view, call);
  });
}
