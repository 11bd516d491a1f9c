<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.retroflux.workbench" label="Retroflux Workbench" version="1.0.0.qualifier" provider-name="Retroflux">
  <description>The Retroflux perspective: the case editor, the wizards and the views of results.</description>

  <requires>
    <import feature="org.retroflux.solvers" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.retroflux.model.edit" version="0.0.0"/>
  <plugin id="org.retroflux.ui" version="0.0.0"/>
  <plugin id="org.retroflux.ui.editor" version="0.0.0"/>
  <plugin id="org.retroflux.ui.results" version="0.0.0"/>
</feature>
