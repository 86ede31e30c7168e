<?xml version="1.0"?>
<!-- A sample for the launcher's class-data archive: the catalog of grove.obo. -->
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="http://example.org/soil" uri="soil.ttl"/>
</catalog>
