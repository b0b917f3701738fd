import { classMetadata } from '../../metadata/class-metadata';
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { entityLoadNote } from '../../serializer/entity-notes';
import type { Note } from '../../serializer/preview-types';
import type { CreatedObject } from './runner-setup';

/** For the objects that the runner created where the application would take an entity from its database. */
export function entityNotes(project: Project, created: readonly CreatedObject[]): Note[] {
  const notes = created.flatMap(({ className, properties }) => {
    const info = found(project.classes.find(className));
    const hasKey = properties
      ? ({ name }: { name: string }): boolean => properties.includes(name)
      : undefined;
    return (info && entityLoadNote(project, classMetadata(project, info), hasKey)) ?? [];
  });
  return [...new Map(notes.map((note) => [note.message, note])).values()];
}
