import { derived } from '../../incremental/derived';
import { unknownPart } from '../../metadata/declared-values';
import type { Project } from '../../project/project';
import { projectConfig } from '../../setup/index';
import { extensionBlocks } from '../../setup/symfony/configuration';
import { resolveParameters } from '../../setup/symfony/parameters';
import { entriesOf, itemsOf, keyOf, textOf, valueAt } from '../../text/value-node';

interface RoleHierarchy {
  readonly included: ReadonlyMap<string, readonly string[]>;
  /** False when a part of it is computed at run time. */
  readonly known: boolean;
}

/** `security.role_hierarchy` of the project's Symfony configuration. */
export const roleHierarchy = derived((project: Project): RoleHierarchy => {
  const { environment } = projectConfig(project);
  const included = new Map<string, string[]>();
  let known = true;
  for (const { path, node } of extensionBlocks(project, 'security', environment)) {
    const written = valueAt(node, 'role_hierarchy');
    const hierarchy = written && resolveParameters(project, environment, path, written);
    if (hierarchy && unknownPart(hierarchy)) known = false;
    for (const entry of entriesOf(hierarchy)) {
      included.set(
        keyOf(entry) ?? '',
        itemsOf(entry.value).flatMap((item) => textOf(item)?.split(/\s*,\s*/) ?? []),
      );
    }
  }
  return { included, known };
});

export function reachableRoles({ included }: RoleHierarchy, roles: readonly string[]): Set<string> {
  const reached = new Set(roles);
  for (const role of reached) for (const further of included.get(role) ?? []) reached.add(further);
  return reached;
}
