framework:
  secret: none
  annotations: true
  form: { csrf_protection: false }

doctrine:
  dbal: { driver: pdo_sqlite, memory: true }
  orm:
    auto_generate_proxy_classes: true
    mappings:
      App: { type: attribute, dir: '%kernel.project_dir%/src/Entity', prefix: App\Entity }

jms_serializer:
  default_context:
    serialization: { version: '3.0', groups: [bundle], enable_max_depth_checks: false }

fos_rest:
  view: { view_response_listener: true }
  format_listener:
    rules:
      - { path: ^/, priorities: [json], fallback_format: json }
  serializer: { groups: [rest], serialize_null: true }
