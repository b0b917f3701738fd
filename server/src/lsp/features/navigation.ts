import {
  SymbolKind,
  type DocumentSymbol,
  type ServerCapabilities,
  type SymbolInformation,
} from 'vscode-languageserver';
import {
  counterparts,
  definition,
  locate,
  outline,
  references,
  type OutlineEntry,
} from '../../../../shared/src/index';
import type { Session } from '../session';
import { locationAfter, toWorkspaceEdit } from '../workspace-edit';

const symbolKinds: Record<OutlineEntry['kind'], SymbolKind> = {
  class: SymbolKind.Class,
  property: SymbolKind.Property,
  virtual: SymbolKind.Method,
};

function answerDefinition(session: Session): void {
  const { connection, documents, capabilities } = session;
  connection.onDefinition(
    session.guard(({ textDocument, position }) => {
      const target = session.targetAt(textDocument.uri, position);
      if (!target) return null;
      const { origin, targets } = definition(target.project, target.path, target.offset);
      const locations = targets.map((each) => documents.location(each));
      if (!capabilities.textDocument?.definition?.linkSupport) return locations;
      const originSelectionRange = origin && documents.range(target.path, origin);
      return locations.map(({ uri, range }) => ({
        originSelectionRange,
        targetUri: uri,
        targetRange: range,
        targetSelectionRange: range,
      }));
    }),
  );
}

function answerReferences(session: Session): void {
  session.connection.onReferences(
    session.guard(({ textDocument, position, context }) => {
      const target = session.targetAt(textDocument.uri, position);
      if (!target) return null;
      const found = references(target.project, target.path, target.offset, context?.includeDeclaration);
      return found.map((each) => session.documents.location(each));
    }),
  );
}

function answerOutline(session: Session): void {
  const { connection, documents, capabilities } = session;
  const nested = (
    path: string,
    { name, kind, detail, span, nameSpan, children }: OutlineEntry,
  ): DocumentSymbol => ({
    name,
    kind: symbolKinds[kind],
    detail,
    range: documents.range(path, span),
    selectionRange: documents.range(path, nameSpan),
    children: children.map((child) => nested(path, child)),
  });
  const flat = (
    path: string,
    { name, kind, span, children }: OutlineEntry,
    containerName?: string,
  ): SymbolInformation[] => [
    { name, kind: symbolKinds[kind], location: documents.location(locate(path, span)), containerName },
    ...children.flatMap((child) => flat(path, child, name)),
  ];
  connection.onDocumentSymbol(
    session.guard(({ textDocument }) => {
      const target = session.targetAt(textDocument.uri);
      if (!target) return null;
      const entries = outline(target.project, target.path);
      return capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? entries.map((entry) => nested(target.path, entry))
        : entries.flatMap((entry) => flat(target.path, entry));
    }),
  );
}

function answerCounterparts(session: Session): void {
  session.onCustomRequest('jmsLens/counterparts', ({ uri, position }) => {
    const target = session.targetAt(uri, position);
    return (target ? counterparts(target.project, target.path, target.offset) : []).map(
      ({ title, location, create }) => ({
        title,
        location: locationAfter(session, create ?? [], location),
        create: create && toWorkspaceEdit(session, create),
      }),
    );
  });
}

export function answerNavigation(session: Session): ServerCapabilities {
  answerDefinition(session);
  answerReferences(session);
  answerOutline(session);
  answerCounterparts(session);
  return {
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: { label: 'JMS mapping' },
  };
}
