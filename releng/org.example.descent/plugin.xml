<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="steepest-descent" name="Steepest descent" class="org.example.descent.SteepestDescent">
      <description>Walks down the misfit's gradient and stops once the fit is as good as the noise allows. Simple
        and slow, and gives no band.</description>
      <formula>q ← q + (|g|² / |J g|²) g, with g = Jᵀ (Y − T(q))</formula>
      <citation>Alifanov, Inverse Heat Transfer Problems</citation>
    </method>
  </extension>
</plugin>
