App\Model\Book:
    properties:
        title:
            serialized_name: name
        tags:
            type: array<string>
            groups: [catalogue]
        purchaseCents:
            exclude: true
