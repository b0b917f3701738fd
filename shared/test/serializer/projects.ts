import type { PreviewRequest } from '../../src/serializer/preview-types';
import type { Location, Span } from '../../src/text/span';
import { projectOf, ROOT } from '../support/project';
import { previewOf } from './support';

/** One file for each class, in the namespace `App`, with JMS's attributes imported as `JMS`. */
export function classes(...declarations: string[]): Record<string, string> {
  return Object.fromEntries(
    declarations.map((code) => [
      `src/${/\bclass (\w+)/.exec(code)?.[1]}.php`,
      `<?php\nnamespace App;\nuse JMS\\Serializer\\Annotation as JMS;\n${code}\n`,
    ]),
  );
}

export async function previewIn(files: Record<string, string>, request: PreviewRequest) {
  return previewOf((await projectOf(files)).project, request);
}

export function within(text: string | undefined, span: Span | undefined): string | undefined {
  return span && text?.slice(span.start, span.end);
}

/** The source text at a location. */
export function at(files: Record<string, string>, location: Location | undefined): string | undefined {
  return location && within(files[location.path.slice(ROOT.length + 1)], location);
}
