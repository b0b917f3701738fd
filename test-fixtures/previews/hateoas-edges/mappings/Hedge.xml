<?xml version="1.0" encoding="UTF-8"?>
<serializer>
  <class name="App\Hedge" xml-root-name="hedge" xmlns:h="https://github.com/willdurand/Hateoas" h:providers="App\Shed::tools, expr([])">
    <relation xmlns="https://github.com/willdurand/Hateoas" rel="self">
      <href route="tree_show" absolute="TRUE">
        <parameter name="id" value="expr(object.length * 2)" />
      </href>
      <embedded>
        <content>
          expr([object.length])
        </content>
      </embedded>
    </relation>
  </class>
</serializer>
