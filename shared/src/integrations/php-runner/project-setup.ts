import { posix } from 'node:path';
import { usesConsistenceHandler } from '../consistence/library';
import type { Project } from '../../project/project';
import { settingNotes, unrunCodeNotes } from '../../serializer/setup-notes';
import type { Note } from '../../serializer/preview-types';
import { annotationReading, metadataSettings, outputSettings, registrations } from '../../setup';
import type { Callable, Direction } from '../../setup/settings';
import { runnerCallable } from './given-code';
import { linkNotes, linkSetup } from './link-setup';
import type { RunnerSetup } from './runner-setup';

/** A container has the project at another path, so the runner gets none that is absolute. */
export function portablePath(project: Project, path: string): string {
  return posix.relative(posix.join('/', project.root), posix.join('/', path)) || '.';
}

function withoutPlaces<Registration extends Callable>(registration: Registration): Registration {
  return { ...registration, location: undefined, creation: undefined, closure: undefined };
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
  const { objectConstructor, ...output } = outputSettings(project);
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
    output,
    handlers: handlers.map((handler) => ({ ...withoutPlaces(handler), ...runnerCallable(project, handler) })),
    listeners: listeners.map((listener) => ({
      ...withoutPlaces(listener),
      ...runnerCallable(project, listener),
    })),
    objectConstructor: objectConstructor && runnerCallable(project, objectConstructor),
    ignoresDocblocks: annotationReading(project).answer === 'no',
    reportsObjects: output.missingEntity !== undefined,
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
      message:
        "The application is not booted, so no type or discriminator is inferred from Doctrine's mapping.",
    });
  }
  return [...notes, ...linkNotes(project)];
}
