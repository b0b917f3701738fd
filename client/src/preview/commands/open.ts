import { Uri, window } from 'vscode';
import type { PositionParams } from '../../../../server/src/protocol';
import { mainInput } from '../../../../shared/src/index';
import { cursor, sameUri } from '../../editors';
import { asSent, isEndpointChoice, pickEndpoint } from '../../endpoints/choice';
import { isSourceDocument } from '../../server/documents';
import type { LanguageServer } from '../../server/language-server';
import type { Drafts } from '../drafts';
import { initialOptions, type PreviewKind, type Topic } from '../../../../server/src/pages/kind';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { editMainInput } from './edit-input';

/**
 * The preview of a kind that a command's arguments mean. Code lenses pass a URI as text and a class or routes, title
 * bars pass a URI, and the palette passes nothing. Without a kind, it is the preview in hand, or else the class's serialization.
 */
export async function previewFor(
  previews: Previews,
  kind: PreviewKind | undefined,
  uri: unknown,
  named: unknown,
): Promise<Preview> {
  const given = typeof uri === 'string' ? Uri.parse(uri) : uri instanceof Uri ? uri : undefined;
  const inHand = previewInHand(previews, given);
  if (inHand && !kind) return inHand;
  const { root, options } = inHand ?? (await topicOfSource(previews.server, placeIn(given), named));
  const preview = previews.main(root, {
    type: options.type,
    endpoint: options.endpoint,
    ...initialOptions[kind ?? 'serialization'],
  });
  if (isEndpointChoice(named)) await previews.change(preview, asSent(named.maybeGroups));
  return preview;
}

export async function openPreview(
  previews: Previews,
  drafts: Drafts,
  kind: PreviewKind,
  uri?: unknown,
  named?: unknown,
): Promise<Preview> {
  const preview = await previewFor(previews, kind, uri, named);
  await previews.refresh(preview);
  await previews.show(preview);
  if (mainInput(preview.options).field === 'payload') await editMainInput(previews, preview, drafts);
  return preview;
}

/** The preview that a command means, unless it comes from the palette and the cursor is in another class. */
export async function previewOfClassAtCursor(previews: Previews, uri: unknown): Promise<Preview | undefined> {
  const preview = previews.meant(uri);
  const active = window.activeTextEditor?.document;
  if (!preview || uri || !active || !isSourceDocument(active)) return preview;
  const { classes, endpoints } = await previews.server.request('jmsLens/classesAt', cursor());
  if (endpoints)
    return endpoints.some(({ route }) => route === preview.options.endpoint) ? preview : undefined;
  return classes.length === 0 || classes.includes(preview.options.type) ? preview : undefined;
}

/** From a preview or its sample, another kind of preview is about the same type. */
function previewInHand(previews: Previews, uri: Uri | undefined): Preview | undefined {
  const active = window.activeTextEditor?.document;
  const inSource = uri ? uri.scheme === 'file' : active && isSourceDocument(active);
  return inSource ? undefined : previews.meant(uri);
}

function placeIn(uri: Uri | undefined): PositionParams {
  return uri && !sameUri(uri, window.activeTextEditor?.document.uri) ? { uri: uri.toString() } : cursor();
}

async function topicOfSource(
  server: LanguageServer,
  place: PositionParams,
  named: unknown,
): Promise<{ root: string; options: Topic }> {
  // A lens names its routes, wherever the cursor is.
  const asked = isEndpointChoice(named) ? { uri: place.uri } : place;
  const { classes, endpoints, rootUri } = await server.request('jmsLens/classesAt', asked);
  if (!rootUri)
    throw new Error(
      'There is no class to preview here: the file is in no open project that uses JMS Serializer.',
    );
  const meant = isEndpointChoice(named)
    ? (endpoints ?? []).filter(({ route }) => named.routes.includes(route))
    : endpoints;
  if (meant && typeof named !== 'string')
    return { root: rootUri, options: { type: '', endpoint: (await pickEndpoint(meant)).route } };
  const type = typeof named === 'string' ? named : classes[0];
  if (!type)
    throw new Error('There is no class to preview here. Open a PHP class or its YAML or XML mapping.');
  return { root: rootUri, options: { type } };
}
