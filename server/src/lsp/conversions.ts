import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import {
  convertMapping,
  InvalidRequest,
  isOnMappedClassName,
  type Spelling,
} from '../../../shared/src/index';
import { finishingCommand } from './features/mapping-file-actions';
import { convertingCommand } from './plain/offers';
import type { Session } from './session';
import { clientCanApply, toWorkspaceEdit } from './workspace-edit';

export const SPELLING_NAMES = new Map<Spelling, string>([
  ['attribute', 'attributes'],
  ['annotation', 'annotations'],
  ['yaml', 'YAML'],
  ['xml', 'XML'],
]);

export function conversionActions(session: Session, { textDocument, range }: CodeActionParams): CodeAction[] {
  const target = session.targetAt(textDocument.uri, range.start);
  if (!target || !isOnMappedClassName(target.project, target.path, target.offset)) return [];
  return [...SPELLING_NAMES].flatMap(([to, name]): CodeAction[] => {
    const conversion = convertMapping(target.project, target.path, target.offset, to);
    const action = { title: `Convert JMS mapping to ${name}`, kind: CodeActionKind.RefactorRewrite };
    if (conversion.changes) {
      const edit = toWorkspaceEdit(session, conversion.changes);
      const movesFile = conversion.changes.some(({ kind }) => kind !== 'edit');
      const command = movesFile && clientCanApply(session, edit) && convertingCommand(session, target, to);
      if (command) return [{ ...action, command }];
      return [{ ...action, edit, command: finishingCommand(session, edit) }];
    }
    const showsReasons = session.capabilities.textDocument?.codeAction?.disabledSupport;
    return showsReasons ? [{ ...action, disabled: { reason: conversion.refusal } }] : [];
  });
}

export function answerConversionRequests(session: Session): void {
  session.onCustomRequest('jmsLens/convertMapping', ({ uri, position, to }) => {
    if (!SPELLING_NAMES.has(to))
      throw new InvalidRequest(`"to" is one of ${[...SPELLING_NAMES.keys()].join(', ')}.`);
    const target = session.targetAt(uri, position);
    if (!target) return { refusal: 'This file belongs to no project that uses JMS Serializer.' };
    const conversion = convertMapping(target.project, target.path, target.offset, to);
    return conversion.changes ? { edit: toWorkspaceEdit(session, conversion.changes) } : conversion;
  });
}
