<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.forwardModels">
    <physics class="org.retroflux.forward.crack.CrackPhysics" priority="10"/>
  </extension>
</plugin>
