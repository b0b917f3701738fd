import type { Project } from '../../project/project';
import { registrations } from '../../setup';
import { hasHandlerTag } from '../../setup/registrations/tags';
import { isTestCode } from '../../setup/test-code';
import type { TypeLookup } from '../../types/lookup';
import { classMeantInScope, ownClassesNamed } from '../advice/class-names';
import { enumUses } from '../enums/enum-uses';
import { perCheck } from '../subjects/per-check';
import { type TypeUse, typeUses } from '../subjects/type-sites';

export interface UnresolvedName extends TypeUse {
  readonly lookup: Extract<TypeLookup, { kind: 'missing' | 'unknown' }>;
  /** The class that PHP would mean by the name here. */
  readonly inScope: string | undefined;
  /** That class, or else the project's classes with this short name. */
  readonly fullNames: readonly string[];
}

/** The names that are not a built-in type, a handler's type or a class, as far as is known. */
export const unresolvedNames = perCheck((file): UnresolvedName[] => {
  const { project } = file;
  if (!typeUses(file).some(({ lookup }) => lookup.kind === 'missing' || lookup.kind === 'unknown')) return [];
  const enums = new Set(enumUses(file).map(({ node }) => node));
  return typeUses(file).flatMap(({ site, node, lookup }) => {
    if ((lookup.kind !== 'missing' && lookup.kind !== 'unknown') || enums.has(node)) return [];
    // A listener for a made-up type replaces it with a real one.
    if (registrations(project).listeners.some(({ forClass }) => forClass === node.name)) return [];
    if (isTestCode(project, file.path) && isServedInTests(project, node.name)) return [];
    if (hasHandlerTag(project, node.name)) return [];
    const inScope = classMeantInScope(project, node.name, site.scope);
    return [
      { site, node, lookup, inScope, fullNames: inScope ? [inScope] : ownClassesNamed(project, node.name) },
    ];
  });
});

/** The handlers that tests register are not part of the project's setup, but serve the tests' own mappings. */
function isServedInTests(project: Project, name: string): boolean {
  return ['getSubscribingMethods', 'registerHandler'].some((word) =>
    project
      .filesMentioning(word)
      .some((path) =>
        [`'${name}'`, `"${name}"`].some((quoted) => project.files.text(path)?.includes(quoted)),
      ),
  );
}
