<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="laplace" name="Likeliest value with Laplace's band"
        class="org.retroflux.inverse.bayes.posterior.LaplaceMethod">
      <description>
        The peak of the posterior under a Gaussian prior, by Gauss–Newton steps, and the Gaussian band about it. The
        case may state the prior of each unknown; the readings choose what it leaves open. Take it to use what you
        know in advance, or to compare with published work.
      </description>
      <formula>m minimises Φ = ½ ‖(G(m) − y)/σ‖² + ½ mᵀ Γ⁻¹ m; its covariance is (JᵀJ/σ² + Γ⁻¹)⁻¹</formula>
      <citation>Nicholson and Niskanen, Joint estimation of Robin coefficient and domain boundary for the Poisson problem (2022).</citation>
    </method>
    <method id="sampling" name="Posterior sampling" class="org.retroflux.inverse.bayes.posterior.SamplingMethod">
      <description>
        Draws from the posterior with several Markov chains, until every mean is known to a tenth of its spread. Its
        band needs no linearisation, and takes thousands of runs. Take it to check a band where the problem is
        strongly nonlinear, or where two unknowns mimic each other, as a wall's loss and its coefficient do.
      </description>
      <formula>m′ = m − τ C ∇Φ(m) + √(2τ C) ξ, or a Hamiltonian orbit, accepted by the rule of Metropolis and Hastings</formula>
      <citation>Nicholson and Niskanen, Joint estimation of Robin coefficient and domain boundary for the Poisson problem (2022).</citation>
    </method>
    <method id="polynomial-chaos" name="Coefficient under uncertain inputs"
        class="org.retroflux.inverse.bayes.chaos.ChaosMethod">
      <description>
        Finds the coefficient of a hidden face as a polynomial in the case's uncertain inputs, by conjugate gradients
        with a smoothed gradient. Its band is the scatter that those inputs cause, not the error from noise. Take it
        to see how tolerances of the material, the load or the readings carry through to the coefficient.
      </description>
      <formula>h(x, y) = Σ hᵢ(x) φᵢ(y) minimises ½ E ∫ (u − g)² + ½ η E ∫ (h² + |∂h/∂s|² + |∂h/∂y|²)</formula>
      <citation>Jin and Zou, Inversion of Robin coefficient by a spectral stochastic finite element approach (2008).</citation>
    </method>
  </extension>
</plugin>
