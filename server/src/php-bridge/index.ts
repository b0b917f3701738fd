import {
  describeKernel,
  entityNotes,
  generatedSampleNotes,
  indentedOutput,
  InvalidRequest,
  kernelAdvice,
  kernelNotes,
  kernelSetup,
  portablePath,
  resolveEndpoint,
  runnerRequest,
  runnerSetup,
  setupNotes,
  validRequest,
  viewerNotes,
  type KernelChoice,
  type PreviewRequest,
  type PreviewResult,
  type Project,
  type RunnerSetup,
} from '../../../shared/src/index';
import { PhpFailure, runPhp } from './run-php';
import { runnerMessages, runnerScript, type RunnerMessage } from './runner-script';

const DEFAULT_TIMEOUT_MS = 20_000;
const SHOWN_OUTPUT = 600;

export interface PhpOptions {
  /** The program and its arguments. It must run PHP in the project's root, and pass standard input on. */
  readonly command: readonly string[];
  readonly timeoutMs?: number;
  /** Where the runner's PHP files are. */
  readonly scriptDirectory: string;
  /** With it the application is booted, and its own serializer answers. */
  readonly kernel?: KernelChoice;
}

async function askRunner(
  project: Project,
  setup: RunnerSetup,
  request: PreviewRequest,
  { command, timeoutMs = DEFAULT_TIMEOUT_MS, scriptDirectory }: PhpOptions,
): Promise<RunnerMessage & { engine: string }> {
  const autoloader = `${portablePath(project, project.composer.vendorDirectory ?? `${project.root}/vendor`)}/autoload.php`;
  const script = runnerScript(scriptDirectory, {
    autoloaders: [`./${autoloader}`],
    // Stopping a container's client does not stop the PHP inside it.
    ini: { max_execution_time: String(Math.ceil(timeoutMs / 1000) + 1) },
    batches: [{ setup, requests: [runnerRequest(project, request)] }],
  });
  const slowness = setup.kernel && 'A kernel boots faster after "bin/console cache:warmup".';
  const { stdout, stderr } = await runPhp({ command, directory: project.root, script, timeoutMs, slowness });
  const [greeting, answer] = runnerMessages(stdout);

  if (greeting?.failure === 'no-vendor') {
    throw new PhpFailure(
      `PHP finds no ${autoloader}. Run "composer install"; in a container, make the project's root the working directory.`,
    );
  }
  if (greeting?.failure)
    throw new PhpFailure('jms/serializer is not installed in this project. Run "composer install".');
  if (greeting?.error)
    throw new PhpFailure(`PHP failed while it loaded ${autoloader}: ${greeting.error.message}`);
  if (!greeting?.engine || !answer) {
    const printed = `${stderr}\n${greeting ? '' : stdout}`.trim().slice(0, SHOWN_OUTPUT) || 'nothing';
    throw new PhpFailure(
      `"${command.join(' ')}" gave no answer. It must run PHP 7.4 or later and pass standard input on (docker exec needs -i). It printed: ${printed}`,
    );
  }
  if (answer.invalid !== undefined) throw new InvalidRequest(answer.invalid);
  return { ...answer, engine: greeting.engine };
}

/**
 * Runs a request on the project's own PHP, `vendor/` and handlers. This executes the project's code.
 * Rejects with an `InvalidRequest` that says what to do when there is no answer.
 */
export async function previewWithPhp(
  project: Project,
  given: PreviewRequest,
  options: PhpOptions,
): Promise<PreviewResult & { engine: string }> {
  const { request, notes: endpointNotes } = resolveEndpoint(project, validRequest(given));
  const setup = options.kernel
    ? { kernel: kernelSetup(project, options.kernel, request) }
    : runnerSetup(project);
  const {
    kernel,
    created = [],
    notes: own = [],
    ...answer
  } = await askRunner(project, setup, request, options);
  const isGenerated = request.direction !== 'deserialize' && request.sample === undefined;
  const notes = [...own, ...(answer.error && isGenerated ? generatedSampleNotes(answer.error) : [])];
  if (!kernel) {
    const all = [
      ...endpointNotes,
      ...notes,
      ...entityNotes(project, created),
      ...viewerNotes(project, request.viewer),
      ...setupNotes(project, request.direction ?? 'serialize'),
    ];
    return { ...answer, notes: [...all, ...kernelAdvice(project, all)] };
  }
  return {
    ...answer,
    ...(answer.output !== undefined && { output: indentedOutput(request, answer.output) }),
    notes: [...endpointNotes, ...notes, ...kernelNotes(project, request, kernel)],
    engine: `${answer.engine}, ${describeKernel(kernel)}`,
  };
}
