import { type QuickPickItem, window } from 'vscode';
import { isGroups, type Groups } from '../../../../shared/src/index';
import { describeGroups, listedGroups } from '../view/controls';

/** A picker's answer. Undefined in its place means that the user cancelled. */
export interface Picked<Value> {
  readonly value: Value;
}

export function pickValue<Value>(
  title: string,
  items: readonly (QuickPickItem & Picked<Value>)[],
  current: Value,
): Thenable<Picked<Value> | undefined> {
  const marked = items.map((item) => ({
    ...item,
    label: `$(${item.value === current ? 'check' : 'blank'}) ${item.label}`,
  }));
  return window.showQuickPick(marked, { title });
}

export async function pickVersion(
  title: string,
  inUse: readonly string[],
  current: string | undefined,
): Promise<Picked<string | undefined> | undefined> {
  const versions = [...new Set([...inUse, ...(current ? [current] : [])])];
  const picked = await pickValue<string | undefined | null>(
    title,
    [
      { label: 'Not set', description: "the project's default, or any version", value: undefined },
      ...versions.map((value) => ({ label: value, value })),
      { label: 'Another version…', value: null },
    ],
    current,
  );
  if (picked?.value !== null) return picked && { value: picked.value };
  const typed = await window.showInputBox({ title, prompt: 'A version, such as 2.1', value: current });
  return typed === undefined ? undefined : { value: typed.trim() || undefined };
}

/** Names ticked in a list, or the wish to type them instead. */
export async function pickNames(
  options: { title: string; placeHolder: string; other: string },
  inUse: readonly string[],
  current: readonly string[],
): Promise<string[] | 'other' | undefined> {
  const other: QuickPickItem = { label: `$(edit) ${options.other}`, alwaysShow: true };
  const names = [...new Set([...inUse, ...current])].map((label) => ({
    label,
    picked: current.includes(label),
  }));
  const picked = await window.showQuickPick([...names, other], { ...options, canPickMany: true });
  return picked?.includes(other) ? 'other' : picked?.map(({ label }) => label);
}

export async function pickGroups(
  title: string,
  inUse: readonly string[],
  current: Groups | undefined,
): Promise<Picked<Groups | undefined> | undefined> {
  const picked = await pickNames(
    { title, placeHolder: 'Tick none to set no groups', other: 'Nested or other groups…' },
    inUse,
    (current && listedGroups(current)) ?? [],
  );
  if (picked !== 'other') return picked && { value: picked.length > 0 ? picked : undefined };
  const typed = await window.showInputBox({
    title,
    prompt: 'Names with commas, or JSON for nested groups: {"0": "list", "author": ["card"]}',
    value: current && describeGroups(current),
    validateInput: (text) =>
      parseGroups(text) ? undefined : 'This is not a JSON list or object of group names.',
  });
  return typed === undefined ? undefined : parseGroups(typed);
}

export function splitNames(text: string): string[] {
  return text
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '');
}

function parseGroups(text: string): Picked<Groups | undefined> | undefined {
  if (!/^\s*[[{]/.test(text)) {
    const names = splitNames(text);
    return { value: names.length > 0 ? names : undefined };
  }
  try {
    const value: unknown = JSON.parse(text);
    return isGroups(value) ? { value } : undefined;
  } catch {
    return undefined;
  }
}
