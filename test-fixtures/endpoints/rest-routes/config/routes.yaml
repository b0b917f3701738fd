users: { type: rest, resource: App\UsersController }
categories: { type: rest, resource: App\BookCategoryController }
media: { type: rest, resource: App\LibraryController }
