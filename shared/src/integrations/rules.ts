import { mappingRules } from '../rules/mapping-rules';
import type { Rule, RuleGroup } from '../rules/rule';
import { projectFile, setupRules } from '../rules/setup';
import { nelmioKeysDiffer } from './api/nelmio-rule';
import { consistenceRules } from './consistence/rules';
import { endpointStatement } from './endpoints/statement-rule';
import { HATEOAS_KEYS } from './hateoas/readers/yaml-reader';
import { hateoasRules, withRelations } from './hateoas/rules';
import { mappingTableRules } from './mapping-table/rules';
import { MAPPING_TABLE } from './mapping-table/table';

/** The rules of the core and of the integrations, in the order of the manual. */
export const ruleGroups: readonly RuleGroup[] = [
  ...mappingRules({ types: [MAPPING_TABLE], yamlKeys: HATEOAS_KEYS }).map(({ title, rules }) => ({
    title,
    rules: rules.map(withRelations),
  })),
  {
    title: 'Project setup',
    rules: [...setupRules, projectFile(() => allRules.map(({ code }) => code)), endpointStatement],
  },
  { title: 'NelmioApiDocBundle', rules: [nelmioKeysDiffer] },
  { title: 'MappingTable', rules: mappingTableRules },
  { title: 'Hateoas', rules: hateoasRules },
  { title: 'Consistence', rules: consistenceRules },
];

export const allRules: readonly Rule[] = ruleGroups.flatMap(({ rules }) => rules);
