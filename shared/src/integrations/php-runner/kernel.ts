/** The mode of the PHP runner in which the application's kernel is booted, and its own serializer answers. */
import { applyEdits, format } from 'jsonc-parser';
import { found, type ClassInfo } from '../../php/class-info';
import { shortName, withoutLeadingBackslash } from '../../php/names';
import type { Project } from '../../project/project';
import { InvalidRequest } from '../../samples/invalid-request';
import type { Note, PreviewRequest } from '../../serializer/preview-types';
import { projectConfig } from '../../setup';
import { applicationFiles } from '../../setup/test-code';
import { identityOf, notesOn } from '../security/viewer';
import { portablePath } from './project-setup';
import type { BootedKernel, KernelSetup } from './runner-setup';

/** What the user may choose. Either is detected where it is left out or empty. */
export interface KernelChoice {
  readonly className?: string;
  readonly environment?: string;
}

const KERNEL = 'Symfony\\Component\\HttpKernel\\Kernel';
const ENTRY_POINTS = ['public/index.php', 'web/app.php', 'bin/console'];

/** Where `vendor/` exists only in a container, a kernel's ancestors cannot be read. */
function isKernel(info: ClassInfo): boolean {
  const answer = info.summary.kind === 'class' && !info.summary.abstract ? info.isA(KERNEL) : 'no';
  return answer === 'yes' || (answer === 'unknown' && info.name.endsWith('Kernel'));
}

function kernelsOf(project: Project): string[] {
  return applicationFiles(project, 'Kernel')
    .flatMap((path) => project.classes.declaredIn(path))
    .filter(isKernel)
    .map(({ name }) => name);
}

/** For an answer without the kernel, where booting it would fill a placeholder. */
export function kernelAdvice(project: Project, notes: readonly Note[]): Note[] {
  const message =
    "To run the application's services too, boot its kernel: jmsLens.php.bootKernel, or --kernel.";
  const wouldHelp = notes.some(({ kind }) => kind === 'not-evaluated') && kernelsOf(project).length > 0;
  return wouldHelp ? [{ kind: 'info', message }] : [];
}

/** The project's only kernel, or the one that its entry points create. */
function detectedKernel(project: Project): string {
  const kernels = kernelsOf(project);
  const createdBy = (path: string): string[] => {
    const words: string[] = project.files.text(`${project.root}/${path}`)?.match(/\w[\w\\]*/g) ?? [];
    const named = kernels.filter((name) => words.includes(name));
    return named.length > 0 ? named : kernels.filter((name) => words.includes(shortName(name)));
  };
  const [only] = [kernels, ...ENTRY_POINTS.map(createdBy)].find((names) => names.length === 1) ?? [];
  if (only !== undefined) return only;
  const fault =
    kernels.length === 0
      ? 'No Symfony kernel was found in this project'
      : `This project has several kernels (${kernels.join(', ')})`;
  throw new InvalidRequest(`${fault}. Name its class with --kernel-class or jmsLens.php.kernelClass.`);
}

export function kernelSetup(project: Project, choice: KernelChoice, { viewer }: PreviewRequest): KernelSetup {
  const { className: named = '', environment = '' } = choice;
  if (typeof named !== 'string' || typeof environment !== 'string')
    throw new InvalidRequest("The kernel's class and environment must be text.");
  // The name becomes part of the cache's path and of the container's class.
  if (!/^[\w-]*$/.test(environment))
    throw new InvalidRequest(`"${environment}" is not the name of an environment, such as dev or prod.`);
  const className = withoutLeadingBackslash(named) || detectedKernel(project);
  const file = found(project.classes.find(className))?.summary.file.path;
  const { authenticated, roles } = identityOf(viewer);
  return {
    className,
    file: file && portablePath(project, file),
    environment: environment || undefined,
    roles: authenticated ? roles : undefined,
  };
}

export function describeKernel({ className, environment, debug }: BootedKernel): string {
  return `${className} booted in the environment "${environment}"${debug ? ' with debug' : ''}`;
}

/** What may surprise in an answer of the application. */
export function kernelNotes(project: Project, request: PreviewRequest, booted: BootedKernel): Note[] {
  const { environment } = projectConfig(project);
  const messages = [
    booted.environment !== environment &&
      `The kernel was booted in the environment "${booted.environment}". Previews without PHP follow "${environment}".`,
    !booted.debug &&
      "Without debug, Symfony keeps its cached container. Clear the application's cache after changing its configuration or services.",
    request.runConstructor && "The application's own object constructor decides whether constructors run.",
    request.target !== undefined &&
      'The target is the context\'s attribute "target". It is filled only if the application\'s object constructor reads that.',
    request.format === 'hal-xml' &&
      "This is the application's XML, which is HAL only if it is configured so.",
  ];
  return [
    ...messages.flatMap((message): Note[] => (message ? [{ kind: 'info', message }] : [])),
    ...notesOn(identityOf(request.viewer)),
  ];
}

/** The service has its own JSON options, so its output is indented afterwards. */
export function indentedOutput(request: PreviewRequest, output: string): string {
  const { pretty, direction, format: name = 'json' } = request;
  if (!pretty || direction === 'deserialize' || name !== 'json' || !/^[[{]/.test(output)) return output;
  return applyEdits(output, format(output, undefined, { tabSize: 4, insertSpaces: true, eol: '\n' }));
}
