import type { Project } from '../../project/project';
import { isScalarOrNull, scalarToString } from '../../runtime/coercion';
import { strictEquals } from '../../runtime/comparison';
import { NotEvaluated } from '../../runtime/errors';
import { encodeJson } from '../../runtime/json/encode';
import { JsonFlag } from '../../runtime/json/flags';
import type { PhpArray } from '../../runtime/value';
import type { SerializerPlugin } from '../../serializer/plugin';
import type { TypeHandler } from '../../serializer/run';
import { viewOf } from '../../serializer/xml/simple-xml';
import { registrations } from '../../setup';
import type { JmsType } from '../../type-expression/jms-type';
import { MAPPING_TABLE, tableOf } from './table';

const SAMPLE_FLAGS =
  JsonFlag.PRESERVE_ZERO_FRACTION | JsonFlag.UNESCAPED_SLASHES | JsonFlag.UNESCAPED_UNICODE;

function requireRows(project: Project, type: JmsType): PhpArray {
  const table = tableOf(project, type);
  if (table.status === 'found') return table.rows;
  throw new NotEvaluated(table.status === 'unknown' ? table.reason : 'its MappingTable names no valid table');
}

/** For projects whose own handler is not at hand. */
const defaultHandler: TypeHandler = {
  types: [MAPPING_TABLE],
  serialize({ env, writer }, data, type) {
    const row = [...requireRows(env.project, type)].find(([, value]) => strictEquals(value, data));
    return row ? writer.scalar('string', row[0], type) : null;
  },
  deserialize({ env }, data, type) {
    const code = viewOf(data)?.text ?? data;
    return isScalarOrNull(code) ? (requireRows(env.project, type).get(scalarToString(code)) ?? null) : null;
  },
};

function firstValueAsSample(project: Project, type: JmsType): string | undefined {
  const table = type.name === MAPPING_TABLE ? tableOf(project, type) : undefined;
  const value = table?.status === 'found' ? table.rows.values().find((row) => row !== null) : undefined;
  const isWritable =
    value !== undefined && isScalarOrNull(value) && (typeof value !== 'number' || Number.isFinite(value));
  return isWritable ? encodeJson(value, { flags: SAMPLE_FLAGS }) : undefined;
}

export const mappingTablePlugin: SerializerPlugin = ({ project }) => ({
  handlers: registrations(project).handlers.some(({ type }) => type === MAPPING_TABLE)
    ? []
    : [defaultHandler],
  sampleFor: (type) => firstValueAsSample(project, type),
});
