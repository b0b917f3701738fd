import type { CheckedFile } from '../../../rules/rule';
import { type TypeSite, type TypeUse, typeUses } from '../../../rules/subjects/type-sites';
import type { QuotedNode } from '../../../type-expression/tree';
import { MAPPING_TABLE, readTable, type TableReading } from '../table';

export interface TableUse {
  readonly site: TypeSite;
  readonly source: QuotedNode;
  readonly reading: TableReading;
}

export function mappingTableTypes(file: CheckedFile): TypeUse[] {
  return typeUses(file).filter(({ node }) => node.name === MAPPING_TABLE);
}

/** The MappingTables of a file that have a quoted parameter, with what it stands for. */
export function tableUses(file: CheckedFile): TableUse[] {
  return mappingTableTypes(file).flatMap(
    ({
      site,
      node: {
        params: [source],
      },
    }) =>
      source?.kind === 'string' ? [{ site, source, reading: readTable(file.project, source.value) }] : [],
  );
}
