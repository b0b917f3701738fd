import { mayMention } from '../../project/files/mentions';
import { ownDiscovery } from '../../setup/registrations/registrations';
import type { Subscription } from '../../setup/registrations/subscription';
import { isTestCode } from '../../setup/test-code';
import { perCheck } from '../subjects/per-check';

const maySubscribe = mayMention(
  'getSubscribingMethods',
  'getSubscribedEvents',
  'jms_serializer.',
  'registerHandler',
  'addListener',
);
const SUBSCRIBES = /getSubscrib(ingMethods|edEvents)|jms_serializer\.|registerHandler|addListener/;

/** The handlers and listeners that a file registers. A test may register a broken one on purpose. */
export const subscriptionsIn = perCheck(({ project, path, text }): Subscription[] => {
  if (!maySubscribe(project, path) || !SUBSCRIBES.test(text) || isTestCode(project, path)) return [];
  return ownDiscovery(project).subscriptions.filter(
    (subscription) => subscription.path === path && subscription.entry.kind === 'array',
  );
});
