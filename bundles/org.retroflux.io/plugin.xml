<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.recordReaders">
    <reader class="org.retroflux.io.records.RecordImporter"/>
  </extension>
</plugin>
