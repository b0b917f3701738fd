// The code actions and lenses of an editor without the extension. Their commands are the server's.
import type { CodeAction, CodeActionParams, Command } from 'vscode-languageserver';
import {
  InvalidRequest,
  optionsSuffix,
  previewChoices,
  previewLenses,
  savedPreviewsFolder,
  touches,
  type Project,
  type Spelling,
} from '../../../../shared/src/index';
import { nodeFileSystem } from '../../node-file-system';
import type { Session, Target } from '../session';
import { savedRequest } from './sources';

export const PREVIEW_ACTION = 'source.preview';

/** Not the extension's names, which it registers itself. */
export const COMMANDS = {
  preview: 'jmsLens.server.preview',
  previewGroup: 'jmsLens.server.previewGroup',
  previewSaved: 'jmsLens.server.previewSaved',
  schema: 'jmsLens.server.schema',
  endpoint: 'jmsLens.server.endpoint',
  chooseEndpoint: 'jmsLens.server.chooseEndpoint',
  convert: 'jmsLens.server.convert',
} as const;

export function command(title: string, name: keyof typeof COMMANDS, ...args: unknown[]): Command {
  return { title, command: COMMANDS[name], arguments: args };
}

function savedFor(project: Project, className: string): string[] {
  const entries = nodeFileSystem.readDirectory(`${project.root}/${savedPreviewsFolder}`);
  return entries
    .flatMap(({ name }) => (name.endsWith(optionsSuffix) ? name.slice(0, -optionsSuffix.length) : []))
    .filter((name) => {
      try {
        return savedRequest(project, name)
          .type.split(/[<>, ]/)
          .includes(className);
      } catch (error) {
        if (error instanceof InvalidRequest) return false;
        throw error;
      }
    })
    .sort();
}

export function lensCommands(uri: string, className: string): Command[] {
  return [
    command('Preview serialization', 'preview', uri, className),
    command('Show schema', 'schema', uri, className),
    command('Convert mapping…', 'convert', uri, className),
  ];
}

/** For a conversion that creates or deletes a file, whose steps must wait for each other. */
export function convertingCommand(
  { options, capabilities, documents }: Session,
  { project, path, offset }: Target,
  to: Spelling,
): Command | undefined {
  if (options.previewCommand || !capabilities.workspace?.applyEdit) return undefined;
  const lens = previewLenses(project, path).find(({ span }) => touches(span, offset));
  return lens && command('Convert mapping', 'convert', documents.uriOf(path), lens.className, to);
}

/** On the line that names a mapped class. */
export function previewActions(
  session: Session,
  { textDocument: { uri }, range }: CodeActionParams,
): CodeAction[] {
  const target = session.options.previewCommand ? undefined : session.targetAt(uri);
  if (!target) return [];
  const { project, path } = target;
  const className = previewLenses(project, path).find(
    ({ span }) => session.documents.range(path, span).start.line === range.start.line,
  )?.className;
  if (className === undefined) return [];
  const hasGroups = previewChoices(project, className).groups.length > 1;
  return [
    command('Preview JSON', 'preview', uri, className),
    ...(hasGroups ? [command('Preview JSON for a group…', 'previewGroup', uri, className)] : []),
    command('Preview XML', 'preview', uri, className, { format: 'xml' }),
    command('Show JSON Schema', 'schema', uri, className),
    command('Show TypeScript type', 'schema', uri, className, { schemaFormat: 'typescript' }),
    ...savedFor(project, className).map((name) =>
      command(`Show the saved preview "${name}"`, 'previewSaved', uri, name),
    ),
  ].map((each) => ({ title: each.title, kind: PREVIEW_ACTION, command: each }));
}
