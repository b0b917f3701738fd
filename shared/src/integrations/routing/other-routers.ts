import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
import { applicationFiles } from '../../setup/test-code';

/** Packages whose router answers to names that no routing file holds. */
const ROUTER_PACKAGES = [
  'symfony-cmf/routing-bundle',
  'jms/i18n-routing-bundle',
  'besimple/i18n-routing-bundle',
  'sulu/sulu',
  'contao/core-bundle',
  'pimcore/pimcore',
  'ibexa/core',
  'ezsystems/ezpublish-kernel',
  'oro/platform',
];
const ROUTER_TYPES = [
  'Symfony\\Component\\Routing\\RouterInterface',
  'Symfony\\Component\\Routing\\Router',
  'Symfony\\Component\\Routing\\Generator\\UrlGeneratorInterface',
  'Symfony\\Component\\Routing\\Generator\\UrlGenerator',
  'Symfony\\Bundle\\FrameworkBundle\\Routing\\Router',
];

/** Has a `reason` when something may stand in for Symfony's router. */
export const otherRouter = projectFact((project: Project): { readonly reason?: string } => {
  const own = applicationFiles(project, 'function generate(')
    .flatMap((path) => project.classes.declaredIn(path))
    .find(({ summary: { parent, interfaces } }) =>
      [parent, ...interfaces].some((name) => name && ROUTER_TYPES.includes(name.resolved)),
    );
  const name = own?.name ?? ROUTER_PACKAGES.find((each) => project.composer.has(each) === 'yes');
  return { reason: name && `${name} may replace the router` };
});
