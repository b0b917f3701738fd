users: { type: rest, resource: App\UsersController }
categories: { type: rest, resource: App\BookCategoryController }
media: { type: rest, resource: App\LibraryController }
notes: { type: rest, resource: App\NotesController, parent: users, name_prefix: own_ }
shop_users: { type: rest, resource: App\UsersController, prefix: /shop, name_prefix: shop_ }
shop_notes: { type: rest, resource: App\NotesController, parent: shop_users, prefix: desk }
replies: { type: rest, resource: App\RepliesController, parent: shop_notes }
annotated: { type: rest, resource: App\LibraryController, prefix: /lost, name_prefix: lost_ }
