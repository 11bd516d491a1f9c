<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives a pom from each manifest, feature and product, and finds the modules of a folder. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>${tycho.version}</version>
  </extension>
</extensions>
