import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';

export interface Progress {
  report(percentage: number, message: string): void;
  done(): void;
}

/** Shows progress from when the client agrees to it. The work does not wait, since a client may refuse or never answer. */
export function startProgress(connection: Connection, title: string): Progress {
  let reporter: WorkDoneProgressServerReporter | undefined;
  let isDone = false;
  connection.window.createWorkDoneProgress().then(
    (created) => {
      reporter = created;
      reporter.begin(title, 0);
      if (isDone) reporter.done();
    },
    () => undefined,
  );
  return {
    report: (percentage, message) => reporter?.report(percentage, message),
    done: () => {
      isDone = true;
      reporter?.done();
    },
  };
}
