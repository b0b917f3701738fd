/** Where a PHP file has actions, and which endpoints they answer. */
import type { Declared } from '../../php/summary';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { type Span, touches } from '../../text/span';
import { endpointsIn } from '../endpoints/endpoints';
import { endpointTitle, responseSummary } from '../endpoints/listing';
import type { Endpoint } from '../endpoints/model';

export interface EndpointLabel {
  readonly route: string;
  /** `GET /api/orders/{id}` */
  readonly title: string;
  /** `Order (list, maybe prices)` */
  readonly summary: string;
  readonly maybeGroups: readonly string[];
}

export interface ActionLens {
  /** The name of the method; for inherited actions, that of the class. */
  readonly span: Span;
  /** The whole declaration, with its attributes. */
  readonly whole: Span;
  readonly isInherited: boolean;
  readonly endpoints: readonly EndpointLabel[];
}

function labelOf(endpoint: Endpoint): EndpointLabel {
  const { route, maybeGroups } = endpoint;
  return { route, title: endpointTitle(endpoint), summary: responseSummary(endpoint), maybeGroups };
}

export function actionLenses(project: Project, path: string): ActionLens[] {
  const endpoints = isPhpPath(path) ? endpointsIn(project, path) : [];
  if (endpoints.length === 0) return [];
  return project.classes.declaredIn(path).flatMap(({ name, summary }) => {
    const lensOn = (declared: Declared, isMeant: (endpoint: Endpoint) => boolean): ActionLens => ({
      span: declared.nameSpan,
      whole: { start: declared.start, end: declared.end },
      isInherited: declared === summary,
      endpoints: endpoints.filter(isMeant).map(labelOf),
    });
    return [
      lensOn(summary, ({ location, action }) => location.path !== path && !!action?.startsWith(`${name}::`)),
      ...summary.methods.map((method) =>
        lensOn(method, ({ location }) => location.path === path && location.start === method.nameSpan.start),
      ),
    ].filter((lens) => lens.endpoints.length > 0);
  });
}

/** The endpoints of the action at an offset; elsewhere in a controller, all of its own. */
export function endpointsAt(project: Project, path: string, offset: number): EndpointLabel[] {
  if (!isPhpPath(path)) return [];
  const around = project.classes.declaredIn(path).find(({ summary }) => touches(summary, offset))?.summary;
  const lenses = actionLenses(project, path).filter(({ span }) => !around || touches(around, span.start));
  const here = lenses.filter(({ whole, isInherited }) => !isInherited && touches(whole, offset));
  return (here.length > 0 ? here : lenses).flatMap(({ endpoints }) => endpoints);
}
