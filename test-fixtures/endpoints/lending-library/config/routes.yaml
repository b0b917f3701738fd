controllers:
  resource: ../src/Controller/
  type: attribute

views_v2:
  resource: ../src/Controller/AnnotatedController.php
  type: attribute
  prefix: /v2
  name_prefix: v2_

legacy_show:
  path: /legacy/show
  controller: app.legacy_controller::showAction

legacy_default:
  path: /legacy/default
  defaults: { _controller: 'app.legacy_controller::groupAction', group: card }

legacy_mixed:
  path: /legacy/mixed
  controller: app.legacy_controller::mixedAction
