services:
  _defaults: { autowire: true, autoconfigure: true }

  App\:
    resource: ../src/
    exclude: [../src/Entity/, ../src/Dto/, ../src/Kernel.php]

  app.legacy_controller:
    class: App\Controller\LegacyController
    public: true
    calls:
      - setContainer: ['@service_container']

  App\Controller\AnnotatedController:
    public: true
