import { window } from 'vscode';
import { mainInput, type PreviewOptions } from '../../../../shared/src/index';
import type { Drafts } from '../drafts';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { followInput } from './edit-input';
import { pickValue, splitNames } from './pickers';

export async function chooseMethod(previews: Previews, preview: Preview, drafts: Drafts): Promise<void> {
  if (preview.kind !== 'exchange') throw new Error('Only "Preview API Exchange" has a method.');
  const picked = await pickValue<PreviewOptions['method']>(
    'Method',
    [
      { label: 'GET', description: 'serializes the sample; the sample null is not found', value: 'GET' },
      { label: 'POST', description: 'reads and validates the payload, and answers 201', value: 'POST' },
      { label: 'PUT', description: 'reads and validates the payload, and answers 200', value: 'PUT' },
    ],
    preview.options.method,
  );
  if (!picked) return;
  const before = mainInput(preview.options);
  await previews.change(preview, { method: picked.value });
  await followInput(previews, preview, drafts, before);
}

export async function chooseErrorStyle(previews: Previews, preview: Preview): Promise<void> {
  const { errorStyle = 'problem', errorDocumentation } = preview.options;
  const picked = await pickValue<PreviewOptions['errorStyle'] | 'documentation'>(
    'Error Style',
    [
      { label: 'problem', description: 'application/problem+json', value: 'problem' },
      { label: 'violations', description: "JMS's violation list", value: 'violations' },
      { label: 'form', description: "FOSRest's nested form errors", value: 'form' },
      { label: 'URL of the error documentation…', description: errorDocumentation, value: 'documentation' },
    ],
    errorStyle,
  );
  if (!picked) return;
  if (picked.value !== 'documentation') return previews.change(preview, { errorStyle: picked.value });
  const url = await window.showInputBox({
    title: 'Error Documentation',
    prompt: 'A problem\'s "type" becomes a URL below this one. Leave it empty for bare types.',
    value: errorDocumentation,
  });
  if (url !== undefined) await previews.change(preview, { errorDocumentation: url.trim() || undefined });
}

export async function chooseValidationGroups(previews: Previews, preview: Preview): Promise<void> {
  const typed = await window.showInputBox({
    title: 'Validation Groups',
    prompt: 'The groups whose constraints are checked, separated by commas',
    value: preview.options.validationGroups?.join(', ') ?? 'Default',
  });
  if (typed === undefined) return;
  const names = splitNames(typed);
  await previews.change(preview, { validationGroups: names.length > 0 ? names : undefined });
}
