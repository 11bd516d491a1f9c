<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="conjugate-gradients" name="Adjoint conjugate gradients"
        class="org.retroflux.inverse.adjoint.ConjugateGradientMethod">
      <description>
        Descends the misfit along gradients from the adjoint, and stops at the noise. It forms no matrix, so it takes
        any number of sensors and nodes: a flux on a hidden face, an ambient temperature, a source or an initial state.
        It gives no band, and the end of a record stays near the starting guess.
      </description>
      <formula>minimise ‖T(u) − Y‖² + α ‖u − u₀‖², with the gradient from one backward solve; stop at ‖T(u) − Y‖ ≤ τ ε</formula>
      <citation>Reinhardt, Hào, Frohne and Suttmeier, Numerical Solution of Inverse Heat Conduction Problems in Two Spatial Dimensions; Hào, Thanh and Lesnic, Determination of the ambient temperature in transient heat conduction (2015).</citation>
    </method>
    <method id="alternating-gradients" name="Alternating conjugate gradients"
        class="org.retroflux.inverse.adjoint.AlternatingMethod">
      <description>
        Finds a heat-transfer coefficient together with a flux or another load. The two take turns, each with conjugate
        directions of its own, until the misfit is down to the noise. It gives no band, and needs a fair starting guess.
      </description>
      <formula>q ← q + a p at fixed h, then h ← h + b d at the new q, each clipped to its bounds; stop at ‖T − Y‖ ≤ τ ε</formula>
      <citation>Simultaneous reconstruction of the time-dependent Robin coefficient and heat flux in heat conduction problems, doi:10.1080/17415977.2017.1391243 (2017).</citation>
    </method>
    <method id="derivative-free" name="Derivative-free fit (BOBYQA)"
        class="org.retroflux.inverse.adjoint.DerivativeFreeMethod">
      <description>
        Fits each history as straight lines between a few knots, from forward solves alone. It needs hundreds of them,
        and is here as a comparison for the adjoint methods, or for a model whose derivatives are in doubt.
      </description>
      <formula>minimise Σ ((Y − T(knots)) / σ)² by quadratic interpolation in a trust region</formula>
      <citation>Powell, The BOBYQA algorithm for bound constrained optimization without derivatives (2009).</citation>
    </method>
    <method id="4d-var" name="Variational assimilation (4D-Var)"
        class="org.retroflux.inverse.adjoint.assimilation.VariationalMethod">
      <description>
        Finds the initial state that best agrees with both a first guess and the readings, optionally with an error of
        the model. It copes with few sensors and with nonlinear models. It gives no band.
      </description>
      <formula>minimise ½ uᵀP⁻¹u + ½ vᵀQ⁻¹v + ½ Σ (H y − z)ᵀR⁻¹(H y − z), with the gradient from the adjoint</formula>
      <citation>Auroux, Assimilation de données pour l'environnement : méthodes variationnelles et nudging (2005).</citation>
    </method>
    <method id="4d-psas" name="Dual variational assimilation (4D-PSAS)"
        class="org.retroflux.inverse.adjoint.assimilation.DualMethod">
      <description>
        Solves the problem of 4D-Var for a linear model with one unknown for each reading, so an error of the model
        adds no unknowns. Take it where the readings are few.
      </description>
      <formula>solve (D + R) m = z − H y_b by conjugate gradients, D m being an adjoint solve and then a forward one</formula>
      <citation>Auroux, Assimilation de données pour l'environnement : méthodes variationnelles et nudging (2005).</citation>
    </method>
    <method id="nudging" name="Back-and-forth nudging"
        class="org.retroflux.inverse.adjoint.assimilation.NudgingMethod">
      <description>
        Finds the initial state by running the model forward and backward in turn, pulled toward the readings. It needs
        neither an adjoint nor a minimiser. It suits conduction only where a camera sees the whole body.
      </description>
      <formula>y′ + A y = f + K (z − y) from 0 to T, then y′ + A y = f − K (z − y) from T to 0; repeat</formula>
      <citation>Auroux, Assimilation de données pour l'environnement : méthodes variationnelles et nudging (2005).</citation>
    </method>
  </extension>
</plugin>
