<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="reach-ends" name="One discharge from the ends of a reach" class="org.retroflux.inverse.river.ReachEnds">
      <description>
        Places one discharge without a search, from the share of its mass that disperses upstream through the inflow,
        and then deconvolves its rate. It needs the dispersive flux at the inflow and the concentration at the outflow,
        and so a slow river.
      </description>
      <formula>x = (D/v) ln(P₁/P₂), with P₁ = ∫ rate·e^(Rt) dt and P₂ = e^(−vx/D) P₁ from the balance of mass</formula>
      <citation>Hamdi, Inverse source problem in a 2D linear evolution transport equation: detection of pollution source (2012).</citation>
    </method>
    <method id="zone-balance" name="Discharges zone by zone" class="org.retroflux.inverse.river.ZoneBalance">
      <description>
        Balances the mass between cross-sections at which concentration and dispersive flux are measured. It tells which
        zones hold a discharge, places one in each without a search, and deconvolves their rates.
      </description>
      <formula>e^ψ(S) = Pₑ/P₁ and ψ⊥(S) = P⊥/P₁, for the moments P of a zone under the weights 1, e^ψ and ψ⊥</formula>
      <citation>Detection-Identification of multiple unknown time-dependent point sources in a 2D transport equation: application to accidental pollution (2016).</citation>
    </method>
  </extension>
</plugin>
