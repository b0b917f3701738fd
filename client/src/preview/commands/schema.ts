import { initialOptions, SCHEMA_NAMES } from '../../../../server/src/pages/kind';
import { SCHEMA_FORMATS } from '../../../../shared/src/index';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { previewFor } from './open';
import { pickValue } from './pickers';

/** Takes the options of the preview that it is called on, or else of the class's serialization. */
export async function showSchema(previews: Previews, uri: unknown, named: unknown): Promise<void> {
  const source = await previewFor(previews, undefined, uri, named);
  const { type, endpoint, direction, groups, maybeGroups, version, serializeNull, maxDepthChecks } =
    source.options;
  const schema = previews.main(source.root, { type, endpoint, ...initialOptions.schema });
  await previews.change(schema, { direction, groups, maybeGroups, version, serializeNull, maxDepthChecks });
  await previews.show(schema);
}

export async function chooseSchemaFormat(previews: Previews, preview: Preview): Promise<void> {
  const { type, endpoint } = preview.options;
  const formats = SCHEMA_FORMATS.filter((format) => format !== 'json-schema' || type || endpoint).map(
    (value) => ({ label: SCHEMA_NAMES[value], value }),
  );
  const picked = await pickValue('Format', formats, preview.options.schemaFormat);
  if (picked) await previews.change(preview, { schemaFormat: picked.value });
}

export async function toggleDirection(previews: Previews, preview: Preview): Promise<void> {
  if (preview.kind !== 'schema') throw new Error('Only "Show Schema" changes its direction.');
  await previews.change(preview, {
    direction: preview.options.direction === 'deserialize' ? 'serialize' : 'deserialize',
  });
}
