tree_list:
  path: /trees
tree_show:
  path: /trees/{id}
