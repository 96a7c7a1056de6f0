<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
  <context>
    <name>QPrintPropertiesDialog</name>
    <message>
      <source>Custom value for %1</source>
      <translation>Valor personalizado para %1</translation>
    </message>
  </context>
</TS>
