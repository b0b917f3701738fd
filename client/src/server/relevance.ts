import { posix } from 'node:path';

const librarySigns = new Map([
  [
    'composer.json',
    /"(?:jms\\?\/serializer(?:-bundle)?|willdurand\\?\/hateoas(?:-bundle)?|consistence[\w-]*\\?\/consistence-jms-serializer[\w-]*)"\s*[:,]/i,
  ],
  // A lock file also lists what its packages suggest or conflict with.
  ['composer.lock', /"name":\s*"jms\\?\/serializer(?:-bundle)?"/i],
]);

/** A class name with a key below it that mappings have. The library may get JMS through another package. */
const YAML_MAPPING = [
  /^["']?\\?\w+\\[\w\\]+["']?[ \t]*:/m,
  /^[ \t]+(?:(?:virtual_)?properties|exclusion_policy|xml_root_name|discriminator):/m,
];

/** Whether a file is reason enough to start the server, which then finds out the rest. */
export function suggestsJms(path: string, text: string): boolean {
  const name = posix.basename(path);
  if (name === 'jms-lens.json') return true;
  if (/\.ya?ml$/.test(name) && YAML_MAPPING.every((sign) => sign.test(text))) return true;
  return (librarySigns.get(name) ?? /\bJMS\\Serializer|^jms_serializer:|<serializer\s*>/m).test(text);
}

/** Creations and deletions always count, because the path may be a folder's. */
export function concernsServer(path: string, event: 'changed' | 'created or deleted'): boolean {
  if (/\/(?:\.git|node_modules)\//.test(path)) return false;
  return event !== 'changed' || /\.(?:php|inc|ya?ml|xml|jsonc?|lock|dist)$/i.test(path);
}
