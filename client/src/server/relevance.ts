import { posix } from 'node:path';

const librarySigns = new Map([
  [
    'composer.json',
    /"(?:jms\\?\/serializer(?:-bundle)?|willdurand\\?\/hateoas(?:-bundle)?|consistence[\w-]*\\?\/consistence-jms-serializer[\w-]*)"\s*[:,]/i,
  ],
  // A lock file also lists what its packages suggest or conflict with.
  ['composer.lock', /"name":\s*"jms\\?\/serializer(?:-bundle)?"/i],
]);

/** Whether a file is reason enough to start the server, which then finds out the rest. */
export function suggestsJms(path: string, text: string): boolean {
  const name = posix.basename(path);
  if (name === 'jms-lens.json') return true;
  return (librarySigns.get(name) ?? /\bJMS\\Serializer|^jms_serializer:|<serializer\s*>/m).test(text);
}

/** Creations and deletions always count, because the path may be a folder's. */
export function concernsServer(path: string, event: 'changed' | 'created or deleted'): boolean {
  if (/\/(?:\.git|node_modules)\//.test(path)) return false;
  return event !== 'changed' || /\.(?:php|inc|ya?ml|xml|jsonc?|lock|dist)$/i.test(path);
}
