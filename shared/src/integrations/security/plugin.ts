import type { Project } from '../../project/project';
import { NotEvaluated } from '../../runtime/errors';
import { PhpArray, type PhpValue } from '../../runtime/value';
import type { SerializerPlugin } from '../../serializer/plugin';
import { reachableRoles, roleHierarchy } from './role-hierarchy';
import {
  authenticationAttributes,
  identityOf,
  isAboutAuthentication,
  notesOn,
  type Identity,
} from './viewer';

function isGranted(project: Project, { authenticated, roles }: Identity, attribute: PhpValue): boolean {
  if (attribute instanceof PhpArray)
    return attribute.values().some((each) => isGranted(project, { authenticated, roles }, each));
  if (typeof attribute !== 'string')
    throw new NotEvaluated('is_granted() is given something other than a name');
  if (isAboutAuthentication(attribute)) return authenticationAttributes(authenticated).includes(attribute);
  const hierarchy = roleHierarchy(project);
  if (reachableRoles(hierarchy, roles).has(attribute)) return true;
  if (!attribute.startsWith('ROLE_'))
    throw new NotEvaluated(`a voter decides "${attribute}"; add it to the viewer's roles to grant it`);
  if (authenticated && !hierarchy.known) throw new NotEvaluated('the role hierarchy is computed at run time');
  return false;
}

/** Answers `is_granted()` in expressions for the request's viewer. */
export const securityPlugin: SerializerPlugin = ({ project, request }) => {
  const identity = identityOf(request.viewer);
  return {
    expressionFunctions: new Map([
      ['is_granted', ([attribute = null]) => isGranted(project, identity, attribute)],
    ]),
    notes: notesOn(identity),
  };
};
