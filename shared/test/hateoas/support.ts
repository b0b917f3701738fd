import { projectOf } from '../support/project';

export const BUNDLE = { 'willdurand/hateoas-bundle': '^2.6' };

export function manifest(require: Record<string, string> = { 'willdurand/hateoas': '^3.10' }): string {
  return JSON.stringify({
    require: { 'doctrine/annotations': '^2.0', 'symfony/routing': '^5.4', ...require },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  });
}

/** The class `App\Kite` with these attributes or annotations on it. */
export function kite(head: string, body = ''): string {
  return `<?php
namespace App;
use Hateoas\\Configuration\\Annotation as H;
${head}
class Kite { public $id = 3; ${body} }`;
}

export function hateoasFiles(files: Record<string, string>): Record<string, string> {
  return {
    'composer.json': manifest(),
    'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'mappings' } }),
    'mappings/.keep': '',
    'config/routes.yaml': 'kite_show: { path: "/kites/{id}" }\nkite_list: { path: /kites }',
    ...files,
  };
}

export function hateoasProject(files: Record<string, string>) {
  return projectOf(hateoasFiles(files));
}
