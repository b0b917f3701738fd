import assert from 'node:assert/strict';
import { endpointsOf, endpointTitle, responseSummary } from '../../src/index';
import { projectOf } from '../support/project';

async function listed(files) {
  const { project } = await projectOf({ 'src/Book.php': '<?php namespace App; class Book {}', ...files });
  return endpointsOf(project).map(
    (each) => `${each.route}: ${endpointTitle(each)} → ${responseSummary(each)}`,
  );
}

describe("Sylius's resource routes", () => {
  const resources = {
    'config/packages/sylius.yaml':
      'sylius_resource:\n  resources:\n    app.book:\n      classes: { model: App\\Book }',
  };

  it('come from the API loader', async () => {
    const routes =
      'books:\n  resource: |\n    alias: app.book\n    section: api\n    except: [update]\n  type: sylius.resource_api';
    assert.deepEqual(await listed({ ...resources, 'config/routes.yaml': routes }), [
      'app_api_book_index: GET /books/ → page of Book (Default)',
      'app_api_book_create: POST /books/ → Book (Default, Detailed)',
      'app_api_book_show: GET /books/{id} → Book (Default, Detailed)',
      'app_api_book_delete: DELETE /books/{id} → no content',
    ]);
  });

  it('take their groups from the defaults, and leave pages alone', async () => {
    const route = (name, action, settings) =>
      `${name}: { path: /${name}, methods: GET, defaults: { _controller: 'app.controller.book:${action}Action', _sylius: ${settings} } }\n`;
    const routes =
      route('a', 'show', '{ serialization_groups: [card] }') +
      route('b', 'show', '{ serialization_groups: $groups }') +
      route('c', 'show', '{ template: book.html.twig }') +
      route('d', 'export', '{ serialization_groups: [card] }');
    assert.deepEqual(await listed({ ...resources, 'config/routes.yaml': routes }), [
      'a: GET /a → Book (card)',
      'b: GET /b → Book (groups ?)',
      'd: GET /d → ? (groups ?)',
    ]);
  });
});
