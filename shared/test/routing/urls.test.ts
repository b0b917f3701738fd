import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { NotEvaluated } from '../../src/runtime/errors';
import { application } from './application';
import { answerTo, urlIn } from './generate';
import { generatedUrls, RECORDED } from './generated-urls';

const routes = (yaml, more = {}) =>
  application({ 'config/routes.yaml': yaml, ...more }).then(({ project }) => project);

describe('URL generation', () => {
  it("gives what Symfony's generator gave on generated cases", async () => {
    const expected = JSON.parse(readFileSync(RECORDED, 'utf8'));
    for (const [index, each] of generatedUrls(expected.length).entries())
      assert.equal(await answerTo(each), expected[index], JSON.stringify(each));
  });

  it('follows aliases, and takes the path of the locale', async () => {
    const project = await routes(
      `about: { path: { en: /about, de: '/{_locale}/ueber' } }\nhome: { path: '/{_locale}' }\nold: { alias: home }`,
      { 'config/packages/translation.yaml': 'framework: { default_locale: de_CH }' },
    );
    assert.equal(urlIn(project, 'about'), '/de/ueber');
    assert.equal(urlIn(project, 'about', { _locale: 'en' }), '/about');
    assert.equal(urlIn(project, 'old'), '/de_CH');
    assert.match(urlIn(project, 'about', { _locale: 'fr' }), /RouteNotFoundException: .* route "about" /);
  });

  it('replaces container parameters, also in the request context', async () => {
    const project = await routes(`a: { path: '/%area%/{page}/100%%', defaults: { page: '%first%' } }`, {
      'config/services.yaml': `parameters: { area: admin, first: 1, router.request_context.host: example.org, router.request_context.scheme: https, router.request_context.base_url: /app }`,
    });
    assert.equal(urlIn(project, 'a', {}, true), 'https://example.org/app/admin/1/100%25');
  });

  it('does not guess what the environment or the code decides', async () => {
    const project = await routes(`a: { path: /a }\nb: { path: '/%nowhere%' }\nc: { path: '/{tenant}' }`, {
      'config/packages/routing.yaml': `framework: { router: { default_uri: '%env(DEFAULT_URI)%' } }`,
      'src/Tenant.php': `<?php function set($router) { $router->getContext()->setParameter('tenant', 'x'); }`,
    });
    assert.equal(urlIn(project, 'a'), '/a');
    assert.throws(() => urlIn(project, 'a', {}, true), NotEvaluated);
    assert.throws(() => urlIn(project, 'b'), NotEvaluated);
    assert.throws(() => urlIn(project, 'c'), NotEvaluated);
  });
});
