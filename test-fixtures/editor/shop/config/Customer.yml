App\Customer:
  properties:
    name:
      type: string
      serialized_name: full_name
