<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="designed-currents" name="Designed currents and Newton's method"
        class="org.retroflux.inverse.design.DesignMethod">
      <description>
        Blends the load cases into one current for each piece of an interface, so that the pieces' coefficients are
        provably unique within their bounds, and Newton's method provably finds them. It gives the currents as a
        table, and says how accurate the readings must be. Take it to plan an experiment, or where a proof is wanted.
      </description>
      <formula>Fⱼ(h) = ∫ gⱼ u(h, gⱼ); from the lower bound, h ← h − F′(h)⁻¹ (F(h) − y)</formula>
      <citation>Harrach, Uniqueness, stability and global convergence for a discrete inverse elliptic Robin transmission problem.</citation>
    </method>
  </extension>
</plugin>
