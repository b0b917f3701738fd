import { groupSetsFor, listEndpoints } from '../../../shared/src/index';
import type { Session } from './session';

export function answerEndpointRequests(session: Session): void {
  session.onCustomRequest('jmsLens/endpoints', ({ uri }) => {
    const project = session.projectOf(uri);
    return { ...listEndpoints(project), rootUri: session.documents.uriOf(project.root) };
  });
  session.onCustomRequest('jmsLens/groupSets', ({ uri, ...topic }) =>
    groupSetsFor(session.projectOf(uri, topic.type), topic),
  );
}
