<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.retroflux.solvers" label="Retroflux Solvers" version="1.0.0.qualifier" provider-name="Retroflux">
  <description>The case model, forward models, inverse methods, file formats and examples. Needs no display.</description>

  <plugin id="org.retroflux.cli" version="0.0.0"/>
  <plugin id="org.retroflux.core" version="0.0.0"/>
  <plugin id="org.retroflux.examples" version="0.0.0"/>
  <plugin id="org.retroflux.fem" version="0.0.0"/>
  <plugin id="org.retroflux.forward.conduction" version="0.0.0"/>
  <plugin id="org.retroflux.forward.defects" version="0.0.0"/>
  <plugin id="org.retroflux.forward.flow" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.sequential" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.smoothing" version="0.0.0"/>
  <plugin id="org.retroflux.io" version="0.0.0"/>
  <plugin id="org.retroflux.model" version="0.0.0"/>
  <plugin id="org.retroflux.numerics" version="0.0.0"/>
</feature>
