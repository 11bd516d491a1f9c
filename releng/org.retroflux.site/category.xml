<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="retroflux" label="Retroflux">
    <description>Estimates surface flux and other quantities that cannot be measured.</description>
  </category-def>
  <category-def name="retroflux.headless" label="Retroflux without a user interface">
    <description>For plug-ins that call or extend the solvers. The workbench includes this.</description>
  </category-def>

  <feature id="org.retroflux.workbench">
    <category name="retroflux"/>
  </feature>
  <feature id="org.retroflux.solvers">
    <category name="retroflux.headless"/>
  </feature>

  <!-- Libraries that an Eclipse IDE may lack. No feature pins them, so an IDE keeps the version that it has. -->
  <bundle id="com.google.gson"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.swtchart"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.hipparchus.optim"/>
  <bundle id="picocli"/>
  <bundle id="javax.measure.unit-api"/>
  <bundle id="tech.units.indriya"/>
  <bundle id="uom-lib-common"/>
  <bundle id="wrapped.com.github.rzymek.opczip"/>
  <bundle id="wrapped.org.dhatim.fastexcel"/>
  <bundle id="wrapped.org.ejml.ejml-core"/>
  <bundle id="wrapped.org.ejml.ejml-ddense"/>
  <bundle id="wrapped.org.ejml.ejml-dsparse"/>
</site>
