<?xml version="1.0" encoding="UTF-8"?>
<serializer>
  <class name="App\Tour" exclusion-policy="NONE">
    <property name="guide" type="string" exclude-if="false" read-only="true"/>
    <virtual-property method="total" name="again" serialized-name="again" type="float"/>
    <virtual-property name="e" expression="object.log ~ '!'"/>
    <callback-method name="tidy" type="pre-serialize"/>
    <callback-method name="getNote" type="post-serialize"/>
    <callback-method name="more" type="post-deserialize"/>
  </class>
</serializer>
