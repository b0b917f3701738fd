import { Disposable, DocumentLink, languages, type LocationLink, Uri } from 'vscode';
import { Location } from 'vscode-languageclient/node';
import { placeName } from '../../../../server/src/pages/words';
import { commandUri, registerCommands } from '../../commands';
import { reveal, sourceColumn, toRange } from '../../editors';
import { previewScheme } from '../preview';
import type { Previews } from '../previews';
import type { Target } from '../../../../server/src/pages/page';

/** Leads from an output key to its declaration, and from a comment to the place that it names. */
export function provideNavigation(previews: Previews): Disposable {
  const selector = { scheme: previewScheme };
  return Disposable.from(
    languages.registerDefinitionProvider(selector, {
      provideDefinition: ({ uri }, position) => {
        const { keys = [], links = [] } = previews.at(uri)?.page ?? {};
        return [...keys, ...links].filter(({ range }) => toRange(range).contains(position)).map(definitionOf);
      },
    }),
    languages.registerDocumentLinkProvider(selector, {
      provideDocumentLinks: ({ uri }) => previews.at(uri)?.page?.links.map(linkTo),
    }),
    registerCommands({
      revealSource: (location) => (Location.is(location) ? reveal(location, sourceColumn()) : undefined),
    }),
  );
}

function definitionOf({ range, location }: Target): LocationLink {
  return {
    originSelectionRange: toRange(range),
    targetUri: Uri.parse(location.uri),
    targetRange: toRange(location.range),
  };
}

/** A command, because a plain link would open the source on top of the preview. */
function linkTo({ range, location }: Target): DocumentLink {
  const link = new DocumentLink(toRange(range), commandUri('revealSource', location));
  link.tooltip = `Show ${placeName(location)}`;
  return link;
}
