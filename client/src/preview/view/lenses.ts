import { posix } from 'node:path';
import { CodeLens, Range } from 'vscode';
import { mainInput, targetInput, type Input } from '../../../../shared/src/index';
import { draftScheme, type Preview } from '../preview';
import { type Control, controlRows } from './controls';

const runAgain: Control = {
  title: 'Run again',
  command: 'previewWithPhp',
  tooltip: 'PHP reads the saved files',
};

export function controlsOf(preview: Preview): Control[][] {
  const { options, defaults, token } = preview;
  const input = originOf(preview, mainInput(options)) ?? 'generated';
  return controlRows({
    options,
    defaults,
    hasToken: token !== undefined,
    input,
    target: originOf(preview, targetInput),
  });
}

/** Rows of code lenses around the heading, which show the options and change them. */
export function lensesOf(preview: Preview): CodeLens[] {
  const rows = preview.role === 'main' ? controlsOf(preview) : [preview.role === 'php' ? [runAgain] : []];
  const controls = rows.flatMap((row, line) =>
    row.map(({ title, tooltip, command }) =>
      lens(line, { title, tooltip, command: `jmsLens.${command}`, arguments: [preview.uri] }),
    ),
  );
  return [...warningsOf(preview), ...controls];
}

function warningsOf({ page, uri }: Preview): CodeLens[] {
  if (page?.outdated) {
    const title = '$(warning) Out of date';
    return [lens(0, { title, tooltip: page.outdated, command: 'jmsLens.editSample', arguments: [uri] })];
  }
  if (!page?.unknowns) return [];
  const reveal = { command: 'revealLine', arguments: [{ lineNumber: page.unknowns.line, at: 'center' }] };
  return [
    lens(0, {
      title: `$(warning) ${page.unknowns.count} not evaluated`,
      tooltip: 'Show what is missing',
      ...reveal,
    }),
  ];
}

function lens(line: number, command: CodeLens['command']): CodeLens {
  return new CodeLens(new Range(line, 0, line, 0), command);
}

function originOf(preview: Preview, input: Input): string | undefined {
  const uri = preview.documents.get(input.suffix);
  if (!uri) return undefined;
  return uri.scheme === draftScheme ? 'draft' : posix.basename(uri.path, `.${input.suffix}`);
}
