<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="alternating" name="Alternating data completion" class="org.retroflux.inverse.completion.AlternatingMethod">
      <description>
        Finds the state and the inflow on the hidden faces of a steady, linear body by solving two ordinary problems in
        turn. It takes any mesh, for heat, current or plane elasticity, and needs few rounds where the wall is thin.
      </description>
      <formula>u: stated inflow outside, u = xₖ inside; w: measured values outside, inflow of u inside; xₖ₊₁ = w inside</formula>
      <citation>Farah, El-Badia, Ha-Duong and Pavan, Application de la méthode alternative de Kozlov pour la résolution d'un problème de Cauchy en EEG; Baranger, Ben Abdallah and Kadri, Application de l'algorithme de Neumann-Dirichlet pour la complétion de données en élasticité plane (both TAM-TAM 2005).</citation>
    </method>
    <method id="energy-gap" name="Kohn–Vogelius energy gap" class="org.retroflux.inverse.completion.EnergyGap">
      <description>
        Finds the transfer coefficient of a hidden face in a steady plane or axisymmetric body. It makes the state with
        the stated inflow agree with the state that has the measured values. It keeps the coefficient within its
        bounds, and takes several load cases together.
      </description>
      <formula>h minimises ∫ k |∇(u_N − u_D)|² + ∮ h (u_N − u_D)²</formula>
      <citation>Chaabane, Elhechmi and Jaoua, A stable recovery method for the Robin inverse problem, Mathematics and Computers in Simulation 66 (2004).</citation>
    </method>
    <method id="analytic-extension" name="Bounded analytic extension" class="org.retroflux.inverse.completion.AnalyticExtension">
      <description>
        Carries the state and the inflow from one wall of a pipe to the other, one Fourier mode at a time. It needs a
        ring of one material, and readings all round it.
      </description>
      <formula>gₙ = (aₙ + α bₙ μₙ s²ⁿ) / (1 + α μₙ s²ⁿ), with aₙ from the readings and the flux, and s the ratio of the radii</formula>
      <citation>Jaoua, Leblond, Mahjoub and Partington, Analytic extensions on an annulus: applications for some inverse problems (TAM-TAM 2005).</citation>
    </method>
    <method id="legendre-moments" name="Legendre moments" class="org.retroflux.inverse.completion.LegendreMoments">
      <description>
        Gives the state and the inflow on a straight hidden side as Legendre series, from integrals over all the rest of
        the surface. Noise allows few terms unless the body is a thin strip. Done from both sides of a known line, it
        finds how far a crack reaches along it.
      </description>
      <formula>∫ u Lⱼ = ∮ (f ∂Qⱼ/∂n − g Qⱼ) and ∫ ∂u/∂n Lⱼ = ∮ (f ∂Dⱼ/∂n − g Dⱼ), with Qⱼ = Im ∫Lⱼ(z) and Dⱼ = Re Lⱼ(z)</formula>
      <citation>Ben Abda, Jaafar Belaid and Sakat, On solving the Cauchy problem for Laplace's equation and applications (TAM-TAM 2005).</citation>
    </method>
    <method id="conformal-mapping" name="Conformal mapping of a lost wall"
        class="org.retroflux.inverse.completion.ConformalMapping">
      <description>
        Finds the shape of an insulated wall without iterating on a mesh. The wall is a streamline, so the complex
        potential maps it to a straight line, and the inverse map is known on the rest of the surface. It needs a plane
        body of one material without holes, measured all along that rest.
      </description>
      <formula>the polynomial p minimises mean |p(u + iv) − z|² on the measured faces + α·mean |p(u) − z|² on the drawn wall</formula>
      <citation>Chaabane, Fellah, Jaoua and Leblond, Problème inverse géométrique : identification d'une partie inconnue de la frontière (TAM-TAM 2005).</citation>
    </method>
  </extension>
</plugin>
