<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="crack-gauss-newton" name="Cracks by Gauss–Newton" automatic="true"
        class="org.retroflux.inverse.crack.tips.CrackGaussNewton">
      <description>
        Moves the tips of straight, insulating cracks until the steady temperatures or potentials fit. It needs no
        guess, takes sensors anywhere, gives a band, and says when the readings hold no evidence of a crack.
      </description>
      <formula>JᵀJ d = −Jᵀ (u(c) − T), for the coordinates c of the tips</formula>
      <citation>
        Horchani, Application de la méthode de Gauss-Newton à l'identification de fissures (TAM-TAM 2005).
      </citation>
    </method>
    <method id="reciprocity-gap" name="A crack by the reciprocity gap" automatic="true"
        class="org.retroflux.inverse.crack.gap.ReciprocityGap">
      <description>
        Reads one straight crack off integrals over the whole surface, without iterating: its line and tips for heat
        or current, with a band, and for waves its tips on a known line and the impedances of its faces.
      </description>
      <formula>∮ (u ∂v/∂n − v ∂u/∂n) ds = ∫ ([u] ∂v/∂N − [∂u/∂N] v) ds over the crack</formula>
      <citation>Delbary, Écart à la Réciprocité et identification de fissures planes (TAM-TAM 2005).</citation>
    </method>
  </extension>
</plugin>
