jms_serializer:
    property_naming:
        separator: '-'
        lower_case: false
    handlers:
        datetime:
            default_format: 'Y-m-d H:i'
            default_deserialization_formats: ['Y-m-d H:i', '!d.m.Y']
            default_timezone: Europe/Prague
            cdata: false
        symfony_uid:
            default_format: base58
            cdata: false
    visitors:
        json_serialization:
            options: [JSON_UNESCAPED_SLASHES, JSON_UNESCAPED_UNICODE]
        json_deserialization:
            strict: true
        xml_serialization:
            format_output: false # The bundle passes this on only when it is true.
            version: '1.1'
            default_root_name: reply
            default_root_ns: 'urn:reply'
        xml_deserialization:
            doctype_whitelist: ['<!DOCTYPE r [<!ENTITY e "x">]>']
    default_context:
        serialization:
            serialize_null: true
            version: '2'
        deserialization:
            groups: [Default]
