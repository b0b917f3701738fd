import type { Plugins } from '../features/plugin';
import { featurePlugins } from '../integrations/features';

/** A feature without its last parameter, the plug-ins. */
export function withPlugins<Args extends unknown[], Result>(
  feature: (...args: [...Args, Plugins]) => Result,
): (...args: Args) => Result {
  return (...args) => feature(...args, featurePlugins);
}
