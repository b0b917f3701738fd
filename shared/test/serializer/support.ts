import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serializerPlugins } from '../../src/integrations/serializer-plugins';
import type { Project } from '../../src/project/project';
import { preview } from '../../src/serializer/preview';
import type { PreviewRequest, PreviewResult } from '../../src/serializer/preview-types';

const FIXTURES = join(__dirname, '../../../test-fixtures/previews');

export type Answer = { output?: string; error?: { exception: string; message: string } };

export interface Case {
  name: string;
  request: PreviewRequest;
  expect: Answer;
}

/** The projects whose `cases.json` was recorded from the real libraries. */
export const fixtures = readdirSync(FIXTURES).map((name) => {
  const [directory, file] = [join(FIXTURES, name), join(FIXTURES, name, 'cases.json')];
  const cases: Case[] = JSON.parse(readFileSync(file, 'utf8'));
  return { name, directory, file, cases };
});

export function previewOf(project: Project, request: PreviewRequest): PreviewResult {
  return preview(project, request, serializerPlugins);
}

export function answerOf({ output, error }: Answer): Answer {
  return error ? { error: { exception: error.exception, message: error.message } } : { output };
}

/** PHP ends some messages with the file and line of the call, which a preview does not have. */
export function comparable({ output, error }: Answer): Answer {
  return answerOf({
    output,
    error: error && { ...error, message: error.message.replace(/, called in \S+ on line \d+$/, '') },
  });
}
