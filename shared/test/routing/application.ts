import { projectOf } from '../support/project';

export const manifest = (require = {}) =>
  JSON.stringify({
    autoload: { 'psr-4': { 'App\\': 'src/' } },
    require: { 'symfony/framework-bundle': '^5.4', ...require },
  });

/** A Symfony application in memory. */
export const application = (files) => projectOf({ 'composer.json': manifest(), ...files });
