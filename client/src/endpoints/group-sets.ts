import { QuickPickItemKind, window } from 'vscode';
import type { Groups, GroupSet } from '../../../shared/src/index';
import { type Picked, pickGroups } from '../preview/commands/pickers';
import { describeGroups } from '../preview/view/controls';

const MAX_NAMED = 3;

function usersOf({ endpoints }: GroupSet): string {
  const rest = endpoints.length - MAX_NAMED;
  return endpoints.slice(0, MAX_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Offers the sets that endpoints use, if there are any, before the single names. */
export async function pickGroupSet(
  title: string,
  sets: readonly GroupSet[],
  inUse: readonly string[],
  current: Groups | undefined,
): Promise<Picked<Groups | undefined> | undefined> {
  if (sets.length === 0) return pickGroups(title, inUse, current);
  const items = sets.map((set) => ({
    label: describeGroups(set.groups),
    detail: usersOf(set),
    value: set.groups,
  }));
  const picked = await window.showQuickPick(
    [
      { label: '$(checklist) Tick groups…', alwaysShow: true, value: undefined },
      { label: 'sets that endpoints use', kind: QuickPickItemKind.Separator, value: undefined },
      ...items,
    ],
    { title, matchOnDetail: true },
  );
  return picked && (picked.value ? { value: picked.value } : pickGroups(title, inUse, current));
}
