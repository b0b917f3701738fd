import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup';
import { decodedPosition } from '../../text/mapped-string';
import type { Place } from '../places/place';
import { placeAt } from '../places/place-at';
import type { Plugins } from '../plugin';
import { siteAt } from '../sites/sites';
import { completeAnnotations, completeArguments } from './annotations';
import type { Completion, CompletionList } from './item';
import { completeKeys } from './keys';
import { toCompletions } from './suggestion';
import { suggestAt } from './values';

function completeName(project: Project, text: string, place: Place['name']): Completion[] {
  if (!place) return [];
  if (place.kind === 'argument') return completeArguments(place);
  return place.kind === 'annotation'
    ? completeAnnotations(place)
    : completeKeys(text, place, metadataSettings(project).jmsVersion);
}

export function complete(project: Project, path: string, offset: number, plugins: Plugins): CompletionList {
  const text = project.files.text(path) ?? '';
  const place = placeAt(project, path, offset, plugins);
  const site = siteAt(project, path, offset, plugins)?.site;
  // A declaration knows the whole string, with its concatenations. The place knows better where a value has no
  // quotes yet, and where the backslash of a class name that is being typed has swallowed the closing quote.
  const isUnfinished =
    place.draft && (place.draft.spell || /^\\['"]/.test(text.slice(offset - 1, offset + 1)));
  const draft = site && !isUnfinished ? { site } : place.draft;
  const position = draft && decodedPosition(draft.site.string, offset);
  const suggestions = position && suggestAt(project, { site: draft.site, index: position.index }, plugins);
  return {
    items: [
      ...(suggestions ? toCompletions(text, offset, draft, suggestions) : []),
      ...completeName(project, text, place.name),
      ...plugins.features.flatMap((plugin) => plugin.complete?.(project, path, offset) ?? []),
    ],
    isIncomplete: suggestions?.isIncomplete ?? false,
  };
}
