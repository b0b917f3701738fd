import assert from 'node:assert/strict';
import { routesOf } from '../../src/integrations/routing/routes';
import { projectOf, ROOT } from '../support/project';

const base = (prefix: string, body = '') =>
  `<?php namespace App; abstract class Base { const PREFIX = '${prefix}'; function help() { ${body} } }`;

describe('an edit of a base controller', () => {
  it('has the routes read again only where it changes them', async () => {
    const { project, workspace } = await projectOf({
      'config/routes.yaml': 'all: { resource: ../src/, type: attribute }',
      'src/Base.php': base('/a'),
      'src/Shop.php': `<?php namespace App; use Symfony\\Component\\Routing\\Attribute\\Route;
        class Shop extends Base { #[Route(self::PREFIX . '/{page}', name: 'shop')] function show($page = 1) {} }`,
    });
    const before = routesOf(project);
    workspace.setOverlay(`${ROOT}/src/Base.php`, base('/a', 'return 1;'));
    assert.equal(routesOf(project), before);
    workspace.setOverlay(`${ROOT}/src/Base.php`, base('/b'));
    assert.equal(routesOf(project).routes.get('shop').path, '/b/{page}');
  });
});
