import { perCheck } from '../../../rules/subjects/per-check';
import { type TypeSite, type TypeUse, typeUses } from '../../../rules/subjects/type-sites';
import type { QuotedNode } from '../../../type-expression/tree';
import { MAPPING_TABLE, readTable, type TableReading } from '../table';

export interface TableUse {
  readonly site: TypeSite;
  readonly source: QuotedNode;
  readonly reading: TableReading;
}

export const mappingTableTypes = perCheck((file): TypeUse[] =>
  typeUses(file).filter(({ node }) => node.name === MAPPING_TABLE),
);

/** The MappingTables of a file that have a quoted parameter, with what it stands for. */
export const tableUses = perCheck((file): TableUse[] =>
  mappingTableTypes(file).flatMap(
    ({
      site,
      node: {
        params: [source],
      },
    }) =>
      source?.kind === 'string' ? [{ site, source, reading: readTable(file.project, source.value) }] : [],
  ),
);
