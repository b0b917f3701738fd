import { changesBetween, comparisonOf, subjectOf } from '../../src/index';
import type { PreviewRequest } from '../../src/serializer/preview-types';
import { projectOf } from '../support/project';

export type Files = Record<string, string | undefined>;

export interface ChangeCase {
  readonly before: Files;
  /** The files that differ; `undefined` deletes one. A pair replaces a text in whichever files have it. */
  readonly after: Files | readonly (readonly [string, string])[];
  /** Each change as `level kind subject`, in the order of the report. */
  readonly changes: readonly string[];
  /**
   * The real library answers this the same on both sides exactly if no change is expected. By default it writes
   * `App\User` with its default values as JSON. `false`: only another value on each side could show the change.
   */
  readonly request?: PreviewRequest | false;
}

/** A file with one class of `App`. */
export const php = (code: string, namespace = 'App') =>
  `<?php\nnamespace ${namespace};\nuse JMS\\Serializer\\Annotation as S;\n${code}\n`;

/** `App\User` with an id and these members. */
export const user = (members: string, head = '', tail = '') => ({
  'src/User.php': php(`${head}\nclass User ${tail} {\n#[S\\Type('int')]\npublic int $id = 1;\n${members}\n}`),
});

export const gateway = (call: string) => ({
  'src/Gateway.php': php(
    `class Gateway { public function run(\\JMS\\Serializer\\SerializerInterface $serializer, User $user, string $body) { return $serializer->${call}; } }`,
  ),
});

export const config = (settings: object) => ({ 'jms-lens.json': JSON.stringify(settings) });

export function filesAfter({ before, after }: Pick<ChangeCase, 'before' | 'after'>): Files {
  if (!Array.isArray(after)) return { ...before, ...after };
  return after.reduce((files, [from, to]) => {
    if (!Object.values(files).some((text) => text?.includes(from))) throw new Error(`No file has ${from}`);
    return Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path, text?.replaceAll(from, () => to)]),
    );
  }, before);
}

export async function compared(testCase: Pick<ChangeCase, 'before' | 'after'>) {
  const [before, after] = [await projectOf(testCase.before), await projectOf(filesAfter(testCase))];
  const comparison = comparisonOf(before.project, after.project);
  return { comparison, workspace: after.workspace, changes: changesBetween(comparison) };
}

export const summaryOf = (change) => `${change.level} ${change.kind} ${subjectOf(change)}`.trim();
