App\Trip:
  xml_root_name: trip
  exclude_if: 'object and object.log == "no"'
  accessor_order: alphabetical
  virtual_properties:
    total:
      name: n
      serialized_name: stop_count
      type: string
      xml_attribute: true
    doubled:
      exp: object.total() * 2
      groups: [Default, x]
      expose_if: 'object !== null and object.total() > 0'
  properties:
    stops:
      type: array<string>
      xml_list: { inline: true, entry_name: stop }
    note:
      access_type: public_method
      type: string
      skip_when_empty: true
    price:
      type: "MappingTable<'{\"c\": 1}'>"
      exclude_if: 'context.getDirection() == 2'
    log:
      type: string
  callback_methods:
    pre_serialize: [tidy, more, tidy]
    post_deserialize: more
