/** Why the output of the whole application may differ from what its detected set-up gives. */
import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../project/project';
import { listPackages, unreadPackages } from './packages';
import { projectConfig } from './project-config';
import type { SerializerSetup, Unknown } from './serializer-setup';
import { isBorrowed, serializers } from './serializers';
import { SERIALIZER } from './versions';

function isAboutOutput(project: Project, { subject }: Unknown): boolean {
  return (
    subject === 'output' ||
    subject === 'drivers' ||
    subject === 'handlers' ||
    (subject === 'naming' && !projectConfig(project).naming)
  );
}

function unseenBuilder(project: Project): string[] {
  const packages = serializers(project).length === 0 ? unreadPackages(project) : [];
  return packages.length === 0
    ? []
    : [
        `The project builds no serializer, and a package that is not installed may: ${listPackages(packages)}. The defaults of SerializerBuilder are assumed.`,
      ];
}

/** A project that leaves even requiring JMS to its packages most likely has their serializer. */
function reliesOnPackages({ composer }: Project): boolean {
  return !composer.required.has(SERIALIZER) || composer.installed.size > 0;
}

/** What could not be read. */
export function outputUnknowns(project: Project): Unknown[] {
  const [main] = serializers(project);
  if (main) return main.unknowns.filter((unknown) => isAboutOutput(project, unknown));
  const messages = reliesOnPackages(project) ? unseenBuilder(project) : [];
  return messages.map((message) => ({ subject: 'output', message, location: undefined }));
}

function differ(a: SerializerSetup, b: SerializerSetup): boolean {
  const subscribers = ({ wired }: SerializerSetup): unknown => wired.map(({ className }) => className);
  return !isDeepStrictEqual([a.settings, subscribers(a)], [b.settings, subscribers(b)]);
}

/** Which serializer is shown, where there is a choice. */
export function choiceNotes(project: Project): string[] {
  const [main, ...others] = serializers(project);
  if (!main) return reliesOnPackages(project) ? [] : unseenBuilder(project);
  if (isBorrowed(project))
    return [`The project builds no serializer. This is the output of a package's: ${main.label}.`];
  return others.some((other) => other.origins.size + other.wired.length > 0 && differ(other, main))
    ? [`The project has serializers with different settings. This is the output of ${main.label}.`]
    : [];
}
