import {
  explainField,
  InvalidRequest,
  isGroups,
  waysToInclude,
  type FieldReference,
} from '../../../shared/src/index';
import type { Session } from './session';
import { toWorkspaceEdit } from './workspace-edit';

function checked(field: FieldReference): FieldReference {
  if (typeof field?.className !== 'string')
    throw new InvalidRequest('"field" must be one that an explained preview gave.');
  return field;
}

/** What the hovers in a preview ask about a key or an absent property. */
export function answerFieldRequests(session: Session): void {
  session.onCustomRequest('jmsLens/explainField', ({ uri, field }) => ({
    markdown: explainField(session.projectOf(uri, checked(field).className), field),
  }));
  session.onCustomRequest('jmsLens/waysToInclude', ({ uri, absent, groups }) => {
    if (typeof absent?.path !== 'string' || (groups !== undefined && !isGroups(groups)))
      throw new InvalidRequest('"absent" and "groups" must be those of an explained preview.');
    const project = session.projectOf(uri, absent.field && checked(absent.field).className);
    return waysToInclude(project, absent, groups).map(({ changes, ...rest }) => ({
      ...rest,
      edit: changes && toWorkspaceEdit(session, changes),
    }));
  });
}
