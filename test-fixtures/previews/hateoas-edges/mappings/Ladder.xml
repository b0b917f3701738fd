<serializer xmlns:h="https://github.com/willdurand/Hateoas">
  <class name="App\Ladder">
    <h:relation rel="up"><h:href uri="/up" route="tree_list" /></h:relation>
  </class>
</serializer>
