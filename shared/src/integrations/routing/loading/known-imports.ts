/** Resources and loader types of well-known packages, with how the names of all their routes start. */
const NAME_PREFIXES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^@WebProfilerBundle\//, ['_wdt', '_profiler']],
  [/^@FrameworkBundle\/.*\/errors\./, ['_preview_error']],
  [/^@FrameworkBundle\/.*\/webhook\./, ['_webhook_controller']],
  [/^@TwigBundle\//, ['_twig_error_test']],
  [/^@SensioDistributionBundle\//, ['_configurator_']],
  [/^security\.route_loader\.logout$/, ['_logout_']],
  [/^@LiveComponentBundle\//, ['ux_live_component']],
  [/^@AutocompleteBundle\//, ['ux_entity_autocomplete']],
  [/^@NelmioApiDocBundle\//, ['nelmio_api_doc']],
  [/^@FOSJsRoutingBundle\//, ['fos_js_routing_']],
  [/^@FOSUserBundle\//, ['fos_user_']],
  [/^@FOSOAuthServerBundle\//, ['fos_oauth_server_']],
  [/^@LiipImagineBundle\//, ['liip_imagine_', '_imagine_']],
  [/^@BazingaJsTranslationBundle\//, ['bazinga_jstranslation_']],
  [/^assetic$/, ['_assetic_']],
];

/** Undefined for an import whose routes may have any name. */
export function knownNamePrefixes(resource: string, type: string | undefined): readonly string[] | undefined {
  return NAME_PREFIXES.find(([pattern]) => pattern.test(resource) || pattern.test(type ?? ''))?.[1];
}
