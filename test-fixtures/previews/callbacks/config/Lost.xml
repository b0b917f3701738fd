<serializer><class name="App\Lost"><callback-method name="nope" type="pre-serialize"/></class></serializer>
