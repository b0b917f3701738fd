import { version } from '../../../package.json';
import { InvalidRequest, nearest } from '../../../shared/src/index';
import { CannotRun, EXIT, type Command } from './command';

type Commands = ReadonlyMap<string, Command>;

function helpFor(commands: Commands): string {
  return `Usage: jms-lens COMMAND [OPTIONS]

Checks and previews the mappings of PHP's JMS Serializer, without PHP.

${[...commands].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

  --help    This text; after a command, its options
  --version The version of JMS Lens`;
}

function print(text: string): number {
  console.log(text);
  return EXIT.ok;
}

async function run(commands: Commands, [name, ...args]: readonly string[]): Promise<number | undefined> {
  if (name === '--version' || name === '-v') return print(version);
  if (name === '--help' || name === '-h' || name === 'help') return print(helpFor(commands));
  if (name === undefined) throw new CannotRun(`A command is missing.\n\n${helpFor(commands)}`);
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
  const isExpected = error instanceof CannotRun || error instanceof InvalidRequest;
  console.error('jms-lens:', isExpected ? error.message : error);
  return EXIT.cannotRun;
}

/** Left to itself, Node would first wait for the compiler and take its heap apart. */
function exitOnceWritten(status: number): void {
  process.exitCode = status;
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** Runs the command that the process's arguments name. */
export function runCommandLine(commands: Commands): void {
  // A reader such as `head` may leave before the output ends.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  void run(commands, process.argv.slice(2))
    .catch(fail)
    .then((status) => (status === undefined ? undefined : exitOnceWritten(status)));
}
