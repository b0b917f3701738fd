import { plainString, quotedString } from '../../formats/yaml-strings';
import { derivedByKey } from '../../incremental/derived';
import { optionById } from '../../metadata/catalogue/index';
import type { ClassMapping, Declaration, MemberMapping } from '../../metadata/declaration';
import { mappingsOf } from '../../metadata/mappings';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { decodedPosition, mappedString, type MappedString } from '../../text/mapped-string';
import type { Location } from '../../text/span';
import type { Plugins } from '../plugin';
import { apiSitesIn } from './api-sites';
import { bundleSitesIn } from './bundle-sites';
import { codeSitesIn } from './code-sites';
import { meaningOf, stringsIn, type Owner, type Role, type Site } from './site';
import { yamlConstantsIn } from './yaml-constants';

function declarationSites({ option, value, name, spelling }: Declaration, owner: Owner): Site[] {
  const meaning = meaningOf(optionById(option));
  // In PHP a callback is the method that carries the annotation, not a string.
  const isPhp = spelling === 'attribute' || spelling === 'annotation';
  if (!meaning || (isPhp && meaning.role === 'callback')) return [];
  return stringsIn(value).map((string) => ({ ...meaning, ...owner, path: name.path, string }));
}

function nameString(text: string, mapping: ClassMapping, at: Location, name: string): MappedString {
  if (mapping.source === 'xml') {
    return mappedString(name, at, text.charAt(at.start - 1) === "'" ? 'xml-single' : 'xml-double');
  }
  return /['"]/.test(text.charAt(at.start)) ? quotedString(text, at, []) : plainString(text, at);
}

const memberRoles: Partial<Record<MemberMapping['kind'], Role>> = {
  property: 'mapped-property',
  virtual: 'virtual-method',
};

function classSites(text: string, mapping: ClassMapping): Site[] {
  const { className } = mapping;
  const nameSites = (role: Role | undefined, name: string, at: Location): Site[] =>
    role && mapping.source !== 'php'
      ? [{ role, className, path: at.path, string: nameString(text, mapping, at, name) }]
      : [];
  return [
    ...nameSites('mapped-class', className, mapping.nameLocation),
    ...mapping.declarations.flatMap((declaration) => declarationSites(declaration, { className })),
    ...mapping.members.flatMap(({ kind, name, nameLocation, declarations }) => [
      ...nameSites(memberRoles[kind], name, nameLocation),
      ...declarations.flatMap((declaration) => declarationSites(declaration, { className, member: name })),
    ]),
  ];
}

/** The sites of JMS's own options in a file. */
const mappingSitesIn = derivedByKey((project: Project, path): readonly Site[] => {
  const text = project.files.text(path) ?? '';
  const mappings = mappingsOf(project, path);
  const constants = mappings.length > 0 ? yamlConstantsIn(project, path) : [];
  const sites = [...constants, ...mappings.flatMap((mapping) => classSites(text, mapping))];
  // What a class takes from a trait is written in the trait's file.
  return sites.filter((site) => site.path === path);
});

/** Every site of a file: in mappings, in code and configuration, and those that plug-ins know. */
export function sitesIn(project: Project, path: string, plugins: Plugins): Site[] {
  return [
    ...mappingSitesIn(project, path),
    ...(isPhpPath(path) ? codeSitesIn(project, path) : []),
    ...bundleSitesIn(project, path),
    ...apiSitesIn(project, path),
    ...plugins.features.flatMap((plugin) => plugin.sites?.(project, path) ?? []),
  ];
}

/** A place in a site's decoded text. */
export interface SiteCursor {
  readonly site: Site;
  readonly index: number;
}

export function siteAt(
  project: Project,
  path: string,
  offset: number,
  plugins: Plugins,
): SiteCursor | undefined {
  for (const site of sitesIn(project, path, plugins)) {
    const position = decodedPosition(site.string, offset);
    if (position) return { site, index: position.index };
  }
  return undefined;
}
