import type { Project } from '../../project/project';
import { PhpThrow } from '../../runtime/errors';
import type { Input } from '../../saved-previews/inputs';
import type { PreviewRequest } from '../../serializer/preview-types';
import { contextOptions, validRequest } from '../../serializer/request';
import { outputSettings } from '../../setup/index';
import { rootPosition } from '../../shape/exclusion';
import { typeShape } from '../../shape/type-shape';
import type { ShapePlugin, Wire } from '../../shape/wire';
import { readType } from '../../type-expression/read-type';
import type { Completion, CompletionList } from '../completion/item';
import { jsonCursorAt } from './json-cursor';
import { toCompletions } from './json-offers';
import { payloadOffers } from './json-payload';
import type { Slot } from './payload-slot';
import { sampleOffers } from './sample';
import { completeXmlPayload } from './xml-payload';

/** A longer text is pasted and not typed, and would be read anew for every keystroke. */
const MAX_LENGTH = 500_000;

export interface InputCursor {
  readonly field: Input['field'];
  readonly text: string;
  readonly offset: number;
}

function completions(
  project: Project,
  request: PreviewRequest,
  { field, text, offset }: InputCursor,
  plugins: readonly ShapePlugin[],
): Completion[] {
  const { type } = readType(request.type ?? '');
  if (!type || text.length > MAX_LENGTH) return [];
  const isXml = field === 'payload' && (request.format === 'xml' || request.format === 'hal-xml');
  const wire: Wire = { project, direction: 'deserialize', format: isXml ? 'xml' : 'json', plugins };
  const root = (): Slot => ({
    shape: typeShape(wire, type),
    position: rootPosition(contextOptions(request, outputSettings(project).deserializationContext)),
  });
  if (isXml) return completeXmlPayload(wire, root(), text, offset);
  const cursor = jsonCursorAt(text, offset);
  if (!cursor) return [];
  return toCompletions(
    text,
    cursor,
    field === 'payload' ? payloadOffers(wire, root(), cursor) : sampleOffers(wire, [type], text, cursor),
  );
}

/** What can be typed in the payload, the sample or the target of a preview. */
export function completeInput(
  project: Project,
  request: PreviewRequest,
  cursor: InputCursor,
  plugins: readonly ShapePlugin[],
): CompletionList {
  try {
    const items = completions(project, validRequest(request), cursor, plugins);
    // Of all the project's classes, only the best matches are offered.
    return { items, isIncomplete: items.some(({ kind }) => kind === 'class') };
  } catch (error) {
    // Groups that JMS refuses. The preview shows its exception.
    if (error instanceof PhpThrow) return { items: [], isIncomplete: false };
    throw error;
  }
}
