<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.retroflux.solvers" label="Retroflux Solvers" version="1.0.0.qualifier" provider-name="Retroflux">
  <description>The case model, forward models, inverse methods, file formats and examples. Needs no display.</description>

  <plugin id="org.retroflux.cli" version="0.0.0"/>
  <plugin id="org.retroflux.core" version="0.0.0"/>
  <plugin id="org.retroflux.examples" version="0.0.0"/>
  <plugin id="org.retroflux.fem" version="0.0.0"/>
  <plugin id="org.retroflux.forward.conduction" version="0.0.0"/>
  <plugin id="org.retroflux.forward.crack" version="0.0.0"/>
  <plugin id="org.retroflux.forward.defects" version="0.0.0"/>
  <plugin id="org.retroflux.forward.elasticity" version="0.0.0"/>
  <plugin id="org.retroflux.forward.flow" version="0.0.0"/>
  <plugin id="org.retroflux.forward.kernel" version="0.0.0"/>
  <plugin id="org.retroflux.forward.melting" version="0.0.0"/>
  <plugin id="org.retroflux.forward.transport" version="0.0.0"/>
  <plugin id="org.retroflux.forward.wall" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.adjoint" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.bayes" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.completion" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.crack" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.design" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.kernel" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.river" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.sequential" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.smoothing" version="0.0.0"/>
  <plugin id="org.retroflux.inverse.topological" version="0.0.0"/>
  <plugin id="org.retroflux.io" version="0.0.0"/>
  <plugin id="org.retroflux.model" version="0.0.0"/>
  <plugin id="org.retroflux.numerics" version="0.0.0"/>
  <plugin id="org.retroflux.studies" version="0.0.0"/>
</feature>
