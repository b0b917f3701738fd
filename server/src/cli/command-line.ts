import { version } from '../../../package.json';
import { InvalidRequest, nearest } from '../../../shared/src/index';
import { CannotRun, EXIT, type Command } from './command';
import { printFailure, unreadFiles } from './failures';
import { exitOnceWritten, printCrash, printMessage, watchStreams, writeOutput } from './streams';

type Commands = ReadonlyMap<string, Command>;

function helpFor(commands: Commands): string {
  return `Usage: jms-lens COMMAND [OPTIONS]

Checks and previews the mappings of PHP's JMS Serializer, without PHP.

${[...commands].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

  --help    This text; after a command, its options
  --version The version of JMS Lens`;
}

function print(text: string): number {
  writeOutput(`${text}\n`);
  return EXIT.ok;
}

async function run(commands: Commands, [name, ...args]: readonly string[]): Promise<number | undefined> {
  if (name === '--version' || name === '-v') return print(version);
  if (name === '--help' || name === '-h' || name === 'help') return print(helpFor(commands));
  if (name === undefined) {
    for (const line of `jms-lens: A command is missing.\n\n${helpFor(commands)}`.split('\n'))
      printMessage(line);
    return EXIT.cannotRun;
  }
  const command = commands.get(name);
  if (!command) {
    const meant = nearest(name, commands.keys());
    throw new CannotRun(
      `Unknown command "${name}". ${meant ? `Did you mean "${meant}"?` : 'See jms-lens --help.'}`,
    );
  }
  return args.includes('--help') || args.includes('-h') ? print(command.help) : command.run(args);
}

function fail(error: unknown): number {
  if (error instanceof CannotRun || error instanceof InvalidRequest)
    printMessage(`jms-lens: ${error.message}`);
  else printCrash(error);
  return EXIT.cannotRun;
}

/** An answer that rests on only some of a project's files must not pass for a whole one. */
function withUnreadFiles(status: number | undefined): number | undefined {
  const failures = status === undefined ? [] : unreadFiles();
  for (const failure of failures) printFailure(failure);
  return failures.length > 0 ? EXIT.cannotRun : status;
}

/** Runs the command that the process's arguments name. */
export function runCommandLine(commands: Commands): void {
  watchStreams();
  void run(commands, process.argv.slice(2))
    .then(withUnreadFiles)
    .catch(fail)
    .then((status) => (status === undefined ? undefined : exitOnceWritten(status)));
}
