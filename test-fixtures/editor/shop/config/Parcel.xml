<?xml version="1.0" encoding="UTF-8"?>
<serializer>
    <class name="App\Parcel">
        <property name="sender" type="App\Custmer"/>
    </class>
</serializer>
