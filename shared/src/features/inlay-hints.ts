import { classMetadata } from '../metadata/class-metadata';
import type { Project } from '../project/project';
import { mappedMembersIn } from './mapped-classes';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

/** The serialized key after each property whose name differs from it. */
export function inlayHints(project: Project, path: string): InlayHint[] {
  const text = project.files.text(path) ?? '';
  return mappedMembersIn(project, path).flatMap(({ owner, name, span }) => {
    const property = classMetadata(project, owner).properties.find(
      (each) => (each.mapping?.name ?? each.name) === name,
    );
    if (!property || property.inline || property.unknown || property.keyIsAssumed) return [];
    if (property.serializedName === name) return [];
    // It goes after an XML attribute's closing quote, and after a YAML key's colon.
    const offset = /['":]/.test(text.charAt(span.end)) ? span.end + 1 : span.end;
    return { offset, label: `→ ${JSON.stringify(property.serializedName)}` };
  });
}
