<?xml version="1.0" encoding="UTF-8"?>
<serializer>
    <class name="App\Model\Address" xml-root-name="address">
        <property name="street" type="string" groups="Default, shipping"/>
        <property name="city" type="string" groups="Default, shipping"/>
        <property name="countryCode" serialized-name="country" xml-attribute="true" groups="Default, shipping"/>
    </class>
</serializer>
