// The lenses on a controller's actions, for the extension and for other editors.
import type { CodeAction, CodeActionParams, CodeLens, Command } from 'vscode-languageserver';
import { actionLenses, type ActionLens } from '../../../shared/src/index';
import type { EndpointChoice } from '../protocol';
import { command, PREVIEW_ACTION } from './plain/offers';
import type { Session, Target } from './session';

/** A row of lenses neither wraps nor scrolls. */
const MAX_IN_A_ROW = 2;

interface Offer extends EndpointChoice {
  readonly title: string;
}

function offersOf({ endpoints }: Pick<ActionLens, 'endpoints'>): Offer[] {
  return endpoints.flatMap(({ route, title, summary, maybeGroups }) => [
    { title: `${title} → ${summary}`, routes: [route] },
    ...(maybeGroups.length > 0
      ? [{ title: `with ${maybeGroups.join(', ')}`, routes: [route], maybeGroups: true }]
      : []),
  ]);
}

function rowOf(lens: ActionLens): Offer[] {
  const { endpoints, isInherited } = lens;
  if (endpoints.length <= MAX_IN_A_ROW) return offersOf(lens);
  const title = `${endpoints.length} ${isInherited ? 'inherited ' : ''}endpoints…`;
  return [{ title, routes: endpoints.map(({ route }) => route) }];
}

function extensionCommand(uri: string, { title, ...choice }: Offer): Command {
  // VS Code would take `$(name)` in a path or a group for an icon.
  return { title: title.replaceAll('$(', '\\$('), command: 'jmsLens.preview', arguments: [uri, choice] };
}

function serverCommand(uri: string, { title, routes: [route, ...others], maybeGroups }: Offer): Command {
  return others.length > 0
    ? command(title, 'chooseEndpoint', uri, route, others)
    : command(title, 'endpoint', uri, route, { maybeGroups });
}

export function endpointLenses(
  { documents, options }: Session,
  uri: string,
  { project, path }: Target,
): CodeLens[] {
  const commandOf = options.previewCommand ? extensionCommand : serverCommand;
  return actionLenses(project, path).flatMap((lens) =>
    rowOf(lens).map((offer) => ({ range: documents.range(path, lens.span), command: commandOf(uri, offer) })),
  );
}

/** For an editor without the extension, on the line that names an action. */
export function endpointActions(
  session: Session,
  { textDocument: { uri }, range }: CodeActionParams,
): CodeAction[] {
  const target = session.options.previewCommand ? undefined : session.targetAt(uri);
  if (!target) return [];
  const { project, path } = target;
  return actionLenses(project, path)
    .filter(({ span }) => session.documents.range(path, span).start.line === range.start.line)
    .flatMap(({ endpoints }) => endpoints)
    .flatMap((endpoint) => {
      const { route, title } = endpoint;
      return [
        ...offersOf({ endpoints: [endpoint] }).map((offer) =>
          serverCommand(uri, {
            ...offer,
            title: `Preview ${title}${offer.maybeGroups ? ` ${offer.title}` : ''}`,
          }),
        ),
        command(`Show JSON Schema of ${title}`, 'endpoint', uri, route, { schemaFormat: 'json-schema' }),
        command(`Show TypeScript type of ${title}`, 'endpoint', uri, route, { schemaFormat: 'typescript' }),
      ];
    })
    .map((each) => ({ title: each.title, kind: PREVIEW_ACTION, command: each }));
}
