import { window } from 'vscode';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { choicesFor } from './options';
import { pickNames, pickValue, splitNames } from './pickers';

const title = 'Preview As';

export async function chooseViewer(previews: Previews, preview: Preview): Promise<void> {
  const current = preview.token !== undefined ? 'token' : preview.options.viewer ? 'roles' : 'anonymous';
  const picked = await pickValue(
    title,
    [
      { label: 'Anonymous', value: 'anonymous' },
      { label: 'A user with roles…', value: 'roles' },
      {
        label: 'The bearer of a JWT…',
        description: 'never stored; its signature is not verified',
        value: 'token',
      },
    ],
    current,
  );
  if (!picked) return;
  const roles = picked.value === 'roles' ? await askForRoles(previews, preview) : undefined;
  const token = picked.value === 'token' ? await askForToken() : undefined;
  if (picked.value !== 'anonymous' && !roles && !token) return;
  preview.token = token;
  await previews.change(preview, { viewer: roles && { roles } });
}

async function askForRoles(previews: Previews, preview: Preview): Promise<string[] | undefined> {
  const inUse = (await choicesFor(previews, preview)).roles;
  const current = preview.options.viewer?.roles ?? [];
  const options = { title, placeHolder: "Tick the user's roles", other: 'Other roles…' };
  const picked = inUse.length > 0 ? await pickNames(options, inUse, current) : 'other';
  if (picked !== 'other') return picked;
  const typed = await window.showInputBox({
    title,
    prompt: 'Roles, separated by commas',
    value: current.join(', ') || 'ROLE_USER',
  });
  return typed === undefined ? undefined : splitNames(typed);
}

async function askForToken(): Promise<string | undefined> {
  const typed = await window.showInputBox({
    title,
    prompt: 'Paste a JWT. Its roles, username and exp are read, and it is forgotten when the preview closes.',
    password: true,
    // The token is usually copied from another window.
    ignoreFocusOut: true,
  });
  return typed?.trim().replace(/^Bearer\s+/i, '');
}
