import { Disposable, StatusBarAlignment, ThemeColor, window } from 'vscode';
import { setContext } from '../commands';
import { count } from '../text';
import type { LanguageServer, ServerStatus } from './language-server';

/** The status bar's item, which stays hidden where no project uses JMS. */
export function showStatus(server: LanguageServer): Disposable {
  const item = window.createStatusBarItem('jmsLens.status', StatusBarAlignment.Right);
  item.name = 'JMS Lens';
  const update = (status: ServerStatus): void => {
    const stopped = status.state === 'stopped';
    Object.assign(item, appearance(status));
    item.command = stopped ? 'jmsLens.restart' : 'jmsLens.showSetup';
    item.backgroundColor = stopped ? new ThemeColor('statusBarItem.warningBackground') : undefined;
    const active = status.state !== 'ready' || status.projects > 0;
    setContext('active', active);
    if (active) item.show();
    else item.hide();
  };
  return Disposable.from(item, server.onDidChangeStatus(update));
}

function appearance(status: ServerStatus): { text: string; tooltip: string } {
  switch (status.state) {
    case 'starting':
    case 'indexing':
      return { text: '$(loading~spin) JMS', tooltip: 'JMS Lens is reading the project.' };
    case 'stopped':
      return { text: '$(warning) JMS', tooltip: 'JMS Lens has stopped. Click to restart it.' };
    case 'ready':
      return {
        text: '$(check) JMS',
        tooltip: `JMS Lens checks ${count(status.projects, 'project')}. Click to see what it detected.`,
      };
  }
}
