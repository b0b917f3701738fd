import { derived } from '../incremental/derived';
import type { Package } from '../project/composer/manifest';
import { lockedPackages, vendorOf } from '../project/composer/vendor';
import { childPath } from '../project/paths';
import type { Project } from '../project/project';
import { productionRequirements } from './availability';
import { BUNDLE, SERIALIZER } from './versions';

/** Packages whose handlers JMS Lens models itself, with the bare type names that they add. */
const KNOWN_HANDLERS = new Map<string, readonly string[]>([
  [SERIALIZER, []],
  [BUNDLE, []],
  ['willdurand/hateoas', []],
  ['willdurand/hateoas-bundle', []],
  ['consistence/consistence-jms-serializer', []],
  ['consistence/consistence-jms-serializer-symfony', []],
  ['friendsofsymfony/rest-bundle', []],
  ['nelmio/api-doc-bundle', []],
  ['mhujer/jms-serializer-uuid', ['uuid']],
  ['mhujer/jms-serializer-uuid-bundle', ['uuid']],
]);

/** Vendors of widely used packages, none of which adds a type to JMS. */
const UNRELATED_VENDORS = new Set(
  `aws azuyalabs beberlei behat brick composer consistence dama doctrine egulias endroid erusev ezyang fakerphp firebase
  friendsofphp gedmo gesdinet google guzzlehttp hautelook incenteev ircmaxell knplabs kriswallsmith laminas lcobucci league lexik
  mockery moneyphp monolog mpdf myclabs nelmio nesbot nikic nyholm onelogin openspout pagerfanta paragonie php-http phpdocumentor
  phpoffice phpseclib phpspec phpstan phpunit predis psr ramsey scheb sebastian sensio sensiolabs sentry setasign smalot
  squizlabs stof swiftmailer symfony symfonycasts twig vimeo vlucas webmozart willdurand zircote`.split(
    /\s+/,
  ),
);

const ABOUT_SERIALIZING = /jms|serializ/;

function buildsOnJms({ name, requires }: Package): boolean {
  return (
    !KNOWN_HANDLERS.has(name) &&
    (requires.has(SERIALIZER) || requires.has(BUNDLE) || /jms.*serializ|serializ.*jms/.test(name))
  );
}

export function packageTypes(project: Project): string[] {
  return [...KNOWN_HANDLERS].flatMap(([name, types]) => (project.composer.has(name) === 'yes' ? types : []));
}

/** The source and service files of the installed packages that build on JMS. */
export const packageFiles = derived((project: Project): readonly string[] => {
  const vendor = vendorOf(project.files, project.root);
  return (vendor?.packages ?? []).filter(buildsOnJms).flatMap(({ name }) => {
    const directory = childPath(vendor?.directory ?? '', name);
    const isShipped = (path: string): boolean =>
      !/\/(tests?|spec|docs?|examples?|vendor)\//i.test(path.slice(directory.length));
    return project.files
      .filesUnder(directory)
      .filter((path) => /\.(php|xml|ya?ml)$/.test(path) && isShipped(path));
  });
});

/** Packages that may register handlers, and whose code is not there to read. */
export function unreadPackages(project: Project): string[] {
  const installed = vendorOf(project.files, project.root)?.packages;
  const listed = installed ?? lockedPackages(project.files, project.root);
  const locked = installed ? [] : (listed ?? []).filter(buildsOnJms).map(({ name }) => name);
  const unlisted = [...project.composer.required.keys()].filter((name) => {
    if (!name.includes('/') || KNOWN_HANDLERS.has(name) || project.composer.installed.has(name)) return false;
    if (UNRELATED_VENDORS.has(name.split('/')[0] ?? '')) return name.includes('jms');
    return productionRequirements(project).has(name) || ABOUT_SERIALIZING.test(name);
  });
  return [...locked, ...unlisted];
}

/** Those among them that are known, or named, to build on JMS. */
export function unreadJmsPackages(project: Project): string[] {
  return unreadPackages(project).filter(
    (name) => project.composer.installed.has(name) || ABOUT_SERIALIZING.test(name),
  );
}

const MAX_NAMED_PACKAGES = 3;

export function listPackages(names: readonly string[]): string {
  const more = names.length - MAX_NAMED_PACKAGES;
  return names.slice(0, MAX_NAMED_PACKAGES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
