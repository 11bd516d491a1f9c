<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:retroflux:case:1" class="org.retroflux.model.RfxPackage" genModel="model/retroflux.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rfx" class="org.retroflux.model.file.CaseResourceFactory"/>
  </extension>
</plugin>
