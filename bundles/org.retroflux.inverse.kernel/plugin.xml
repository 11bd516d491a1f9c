<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="step-collocation" name="Step collocation with Duhamel's matrix"
        class="org.retroflux.inverse.kernel.steps.StepCollocation">
      <description>
        Writes the unknown as a staircase, builds the matrix of its step responses, and inverts that through the
        singular value decomposition with a Tikhonov penalty or by truncation. It suits any linear body or kernel and
        a short record. Take it to compare with published work, or to see how much a sensor can resolve.
      </description>
      <formula>minimise ‖A c − Y‖² + λ ‖L c‖², with A(i, j) = φ(t(i) − t(j−1)) − φ(t(i) − t(j))</formula>
      <citation>
        Damirchi, Yazdanian, Shamami and Hasanpour, Numerical investigation of an inverse problem based on
        regularization method (2019); Pourgholi, Esfahani and Saeedi, Numerical solution of a two-dimensional IHCP based
        on Duhamel's principle (2012).
      </citation>
    </method>
    <method id="local-regularisation" name="Sequential local regularisation"
        class="org.retroflux.inverse.kernel.steps.LocalRegularisation">
      <description>
        Finds one step after the other from a short look-ahead, with a penalty that is chosen anew at each step. It
        keeps cause before effect, and suits any linear body or kernel, also one that changes with time. Take it for
        sharp pulses between which the unknown rests.
      </description>
      <formula>c(i) = Σ s(l) d(l) / (Σ s(l)² + μ(i)) over l = 0…γ(i)</formula>
      <citation>
        Lamm and Scofield, Local Regularization Methods for the Stabilization of Linear Ill-Posed Equations of Volterra
        Type.
      </citation>
    </method>
    <method id="fourier-landweber" name="Landweber iteration with a Fourier cut-off"
        class="org.retroflux.inverse.kernel.fourier.FourierLandweber">
      <description>
        Carries the readings of a row or grid of sensors to the front of a plain wall, wave by wave, through a filter
        that holds the noise down. It solves no forward model and gives no band. Take it for a quick look at many
        sensors.
      </description>
      <formula>û(x) = [1 − (1 − λ)ᵏ] χ exp((L − x)θ) ĝ, with θ = √(ξ² + iτ/κ) and λ = exp(−L Re θ)</formula>
      <citation>Numerical solution of a 2D inverse heat conduction problem (2012), pages 467–484.</citation>
    </method>
    <method id="radial-basis-source" name="Source profile by radial basis functions"
        class="org.retroflux.inverse.kernel.basis.RadialBasisSource">
      <description>
        Finds where a source with a known time law releases its heat, from one later profile of temperature, by
        collocating thin-plate splines in space and time. It needs no iteration and gives no band. Take it for a
        smooth source in a plain body.
      </description>
      <formula>f = (∂u/∂t(T) − κ Δh) / φ(T), with u = Σ λ(i) r(i)⁴ ln r(i) + a linear tail</formula>
      <citation>The article with the DOI 10.1007/s40840-016-0358-7.</citation>
    </method>
  </extension>
</plugin>
