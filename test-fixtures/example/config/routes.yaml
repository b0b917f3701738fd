controllers:
  resource: ../src/Controller/
  type: attribute
  prefix: /api
