import { valueOf } from '../../metadata/php-values';
import type { Project } from '../../project/project';
import { isScalarOrNull } from '../../runtime/coercion';
import { decodeJson } from '../../runtime/json/decode';
import type { PhpKey, PhpValue } from '../../runtime/value';
import { PLACEHOLDER } from '../../serializer/notes';
import { Previewer } from '../../serializer/previewer';
import { handlerOf } from '../../shape/hooks';
import type { Shape, WireValue } from '../../shape/model';
import { NULL, union, unknown } from '../../shape/shapes';
import type { ShapePlugin, Wire } from '../../shape/wire';
import { locate, type Location } from '../../text/span';
import { entriesOf } from '../../text/value-node';
import type { JmsType } from '../../type-expression/jms-type';
import { printType } from '../../type-expression/printer';
import { handlerTypes } from '../../types/lookup';
import { MAPPING_TABLE, type TableReading, tableOf } from './table';

type Table = Extract<TableReading, { status: 'found' }>;

/** Where the row at an index is written, unless the table is part of the type. */
function rowPlaces(project: Project, { constant, rows }: Table): (index: number) => Location | undefined {
  const written = constant?.summary.value;
  if (!written) return () => undefined;
  const entries = entriesOf(valueOf(project, written, constant.source, constant.owner));
  return (index) => {
    const entry = entries.length === rows.size ? entries[index] : undefined;
    return locate(constant.source.file.path, entry?.key ?? entry?.value ?? constant.summary.nameSpan);
  };
}

/** A project's handler may cast a code or look it up in its own way, so it is run on each row. */
function codeWriter(wire: Wire, type: JmsType): (key: PhpKey, value: PhpValue) => PhpValue | undefined {
  if (!handlerOf({ ...wire, direction: 'serialize', format: 'json' }, MAPPING_TABLE)) return String;
  const previewer = new Previewer(wire.project, { serializeNull: true }, []);
  return (_key, value) => {
    const outcome = previewer.serialize(value, printType(type));
    const isComputed = !outcome.error && !outcome.output.includes(PLACEHOLDER);
    return isComputed ? decodeJson(outcome.output, { associative: true }) : undefined;
  };
}

function tableShape(wire: Wire, type: JmsType, byProject: Shape | undefined): Shape {
  const table = tableOf(wire.project, type);
  if (table.status !== 'found') {
    const reason = table.status === 'unknown' ? table.reason : 'its MappingTable names no valid table';
    return byProject ?? union([unknown(reason), NULL]);
  }
  const [placeOf, write] = [rowPlaces(wire.project, table), codeWriter(wire, type)];
  const values: WireValue[] = [];
  for (const [index, [key, row]] of [...table.rows].entries()) {
    // Null never gets to a handler.
    const value = row === null ? String(key) : write(key, row);
    if (value === undefined || !isScalarOrNull(value))
      return byProject ?? unknown('its codes cannot be computed');
    values.push({ value, location: placeOf(index) });
  }
  return { kind: 'values', values };
}

export const mappingTableShapes: ShapePlugin = {
  typeShape(wire, type, byProject) {
    if (type.name !== MAPPING_TABLE) return undefined;
    // A project with handlers of its own has none where it registers none.
    const isServed = byProject ?? !handlerTypes(wire.project).get(MAPPING_TABLE)?.length;
    return isServed ? tableShape(wire, type, byProject) : undefined;
  },
};
