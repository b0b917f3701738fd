import { posix } from 'node:path';
import { usesConsistenceHandler } from '../consistence/library';
import type { Project } from '../../project/project';
import { settingNotes, unrunCodeNotes } from '../../serializer/setup-notes';
import type { Note } from '../../serializer/preview-types';
import { metadataSettings, outputSettings, registrations } from '../../setup';
import type { Direction } from '../../setup/settings';
import { linkNotes, linkSetup } from './link-setup';
import type { RunnerSetup } from './runner-setup';

/** A container has the project at another path, so the runner gets none that is absolute. */
export function portablePath(project: Project, path: string): string {
  return posix.relative(posix.join('/', project.root), posix.join('/', path)) || '.';
}

/** What was detected, as data from which the runner builds an equal serializer without booting the application. */
export function runnerSetup(project: Project): RunnerSetup {
  const {
    directories,
    naming,
    enumSupport,
    docblockTypes,
    includeInterfaces,
    defaultValues,
    expressionVariables,
  } = metadataSettings(project);
  const { handlers, listeners } = registrations(project);
  const existing = directories.filter(({ path }) => project.files.kindOf(path) === 'directory');
  return {
    // A builder takes one directory a prefix.
    directories: existing
      .filter(({ prefix }, index) => existing.findIndex((other) => other.prefix === prefix) === index)
      .map(({ prefix, path }) => ({ prefix, path: portablePath(project, path) })),
    naming,
    enumSupport,
    docblockTypes,
    includeInterfaces,
    defaultValues,
    output: outputSettings(project),
    handlers: handlers.map((handler) => ({ ...handler, location: undefined })),
    listeners: listeners.map((listener) => ({ ...listener, location: undefined })),
    bundleFunctions: expressionVariables?.includes('container'),
    consistence: usesConsistenceHandler(project),
    ...linkSetup(project),
  };
}

/** Where the runner's serializer is known to differ from the application's. */
export function setupNotes(project: Project, direction: Direction): Note[] {
  const { doctrineTypes } = metadataSettings(project);
  const notes = [...settingNotes(project), ...unrunCodeNotes(project, direction)];
  if (doctrineTypes && project.composer.has('doctrine/orm') === 'yes') {
    notes.push({
      kind: 'info',
      message: "The application is not booted, so no type is inferred from Doctrine's mapping.",
    });
  }
  return [...notes, ...linkNotes(project)];
}
