import { ThemeColor, ThemeIcon, TreeItem, TreeItemCollapsibleState } from 'vscode';
import type { ChangeMessage } from '../../../server/src/changes/protocol';
import { shortName } from '../../../server/src/pages/short-name';
import type { Outlined } from './outlines';

const SECTIONS = {
  secret: { label: 'Possible secrets', icon: 'key', colour: 'list.errorForeground' },
  breaking: { label: 'Breaking', icon: 'error', colour: 'list.errorForeground' },
  exposed: { label: 'Newly exposed', icon: 'eye', colour: 'list.warningForeground' },
  unknown: { label: 'Effect unknown', icon: 'question', colour: 'foreground' },
  safe: { label: 'Safe', icon: 'check', colour: 'foreground' },
  accepted: { label: 'Accepted', icon: 'pass', colour: 'foreground' },
};

/** A section, a change, or an endpoint that a change reaches. */
export class Row extends TreeItem {
  children: readonly Row[] = [];
  outlined: Outlined | undefined;
  location: ChangeMessage['location'];

  /** A click shows the diff, or else the line. */
  leadingTo(outlined: Outlined | undefined, location?: ChangeMessage['location']): this {
    const command = outlined ? 'jmsLens.openChange' : 'jmsLens.goToChange';
    this.command = { command, title: 'Open', arguments: [this] };
    this.contextValue = location ? 'located' : undefined;
    return Object.assign(this, { outlined, location });
  }
}

function sectionOf({ reason, isSecret, level }: ChangeMessage): string {
  return reason !== undefined ? 'accepted' : isSecret ? 'secret' : level;
}

function changeRow(change: ChangeMessage, iconPath: ThemeIcon): Row {
  const { subject, text, message, groups, endpoints, reason, shownBy, rootUri, location } = change;
  const children = endpoints.map(({ route, title }) => {
    const row = new Row(title).leadingTo({ rootUri, title, kind: 'route', name: route });
    return Object.assign(row, {
      description: route === title ? '' : route,
      iconPath: new ThemeIcon('globe'),
    });
  });
  const outlined: Outlined | undefined =
    shownBy === undefined
      ? children[0]?.outlined
      : { rootUri, title: shortName(shownBy), kind: 'className', name: shownBy };
  const tooltip = [
    message,
    groups.length > 0 && `Groups: ${groups.join(', ')}`,
    reason && `Accepted: ${reason}`,
  ];
  const state = children.length > 0 ? TreeItemCollapsibleState.Collapsed : TreeItemCollapsibleState.None;
  return Object.assign(new Row(subject || text, state).leadingTo(outlined, location), {
    description: subject && text,
    tooltip: tooltip.filter(Boolean).join('\n'),
    iconPath,
    children,
  });
}

export function rowsOf(changes: readonly ChangeMessage[]): Row[] {
  return Object.entries(SECTIONS).flatMap(([id, { label, icon, colour }]) => {
    const iconPath = new ThemeIcon(icon, new ThemeColor(colour));
    const children = changes
      .filter((change) => sectionOf(change) === id)
      .map((change) => changeRow(change, iconPath));
    const state =
      id === 'safe' || id === 'accepted'
        ? TreeItemCollapsibleState.Collapsed
        : TreeItemCollapsibleState.Expanded;
    return children.length > 0
      ? Object.assign(new Row(label, state), { id, description: String(children.length), children })
      : [];
  });
}
