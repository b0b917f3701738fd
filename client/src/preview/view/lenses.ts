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
  const folds = (preview.page?.folds ?? []).map(({ line, heading, size, isFolded }) =>
    lens(line, {
      title: isFolded ? `$(unfold) Show all ${size}` : '$(fold) Show fewer',
      command: 'jmsLens.toggleSection',
      arguments: [preview.uri, heading],
    }),
  );
  return [...warningsOf(preview), ...controls, ...folds];
}

function warningsOf({ page }: Preview): CodeLens[] {
  if (!page?.unknowns) return [];
  const reveal = { command: 'revealLine', arguments: [{ lineNumber: page.unknowns.line, at: 'center' }] };
  return [
    lens(0, {
      title: `$(warning) ${page.unknowns.count}`,
      tooltip: 'Show what was not evaluated',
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
