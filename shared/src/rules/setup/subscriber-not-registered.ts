import { found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { isApplication } from '../../setup/availability';
import { isLeftOutByApplication } from '../../setup/registrations/registrations';
import { serializers } from '../../setup/serializers';
import { locate } from '../../text/span';
import { type Rule, whenAny } from '../rule';
import { subscriptionsIn } from './subscriptions';

export const subscriberNotRegistered: Rule = {
  code: 'subscriber-not-registered',
  severity: 'warning',
  what: 'A subscribing handler or an event subscriber that no serializer of the project is given.',
  why: 'A builder calls only what is passed to `registerSubscribingHandler()` or `addSubscriber()`, and the bundle only services that are tagged or autoconfigured. In a library, whose users may register the class, it is an info.',
  example: {
    language: 'yaml',
    wrong: 'services:\n    App\\MoneyHandler: ~',
    right: 'services:\n    App\\MoneyHandler:\n        tags: [jms_serializer.subscribing_handler]',
  },
  check: whenAny(subscriptionsIn, function* (subscriptions, { project, path }) {
    for (const subscription of subscriptions) {
      const info = found(project.classes.find(subscription.className ?? ''));
      if (!info || subscription.via !== 'subscriber' || !isLeftOutByApplication(project, subscription))
        continue;
      // Its subclasses may be what is registered.
      if (project.classes.directSubtypes(info.name).length > 0 || info.summary.file.path !== path) continue;
      const isHandler = subscription.kind === 'handler';
      const remedy =
        serializers(project)[0]?.source === 'bundle'
          ? `Turn on autoconfigure for its service, or tag it jms_serializer.${isHandler ? 'subscribing_handler' : 'event_subscriber'}.`
          : `Pass it to ${isHandler ? 'registerSubscribingHandler() in configureHandlers()' : 'addSubscriber() in configureListeners()'}.`;
      yield {
        location: locate(path, info.summary.nameSpan),
        message: `No serializer of the project is given ${shortName(info.name)}, so it is never called. ${remedy}`,
        severity: isApplication(project) ? 'warning' : 'info',
      };
    }
  }),
};
