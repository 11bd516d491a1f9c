<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="auto" name="Automatic" class="org.retroflux.inverse.smoothing.AutoMethod">
      <description>
        Finds the noise of each sensor and the smoothness of the unknown from the record, lets that smoothness change
        along time, and averages over the priors that the record supports. Take it unless you need a named method.
      </description>
      <formula>estimate = Σ w(prior) · E[unknown | readings, prior], with w from the marginal likelihood</formula>
      <citation>Durbin and Koopman, Time Series Analysis by State Space Methods; MacKay, Bayesian Interpolation</citation>
    </method>
    <method id="tikhonov" name="Tikhonov regularisation" class="org.retroflux.inverse.smoothing.TikhonovMethod">
      <description>
        Fits the whole record at once, with a penalty on the size, slope or curvature of the unknown. One weight serves
        the whole record, so sharp features are rounded and calm stretches ripple.
      </description>
      <formula>minimise Σ ((measured − fitted) / noise)² + weight · ∫ (dⁿu/dtⁿ)² dt, with n the order</formula>
      <citation>Tikhonov and Arsenin, Solutions of Ill-Posed Problems</citation>
    </method>
  </extension>
</plugin>
