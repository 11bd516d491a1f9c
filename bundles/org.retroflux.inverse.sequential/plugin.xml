<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="function-specification" name="Sequential function specification"
        class="org.retroflux.inverse.sequential.FunctionSpecification">
      <description>
        Beck's method. It steps through the record, and finds each value by holding it for a few future readings.
        More future steps suppress noise, but round off sharp changes and show them early. Take it to compare with
        published work, or as a second opinion on auto.
      </description>
      <formula>for each k, u(k) minimises Σ ((Y(k+j) − T(k+j; u(k) held)) / σ)² over j = 1…r and the sensors</formula>
      <citation>
        Beck, Blackwell and St. Clair, Inverse Heat Conduction: Ill-Posed Problems (1985), chapter 4. Tu, Solution of
        General Two-Dimensional Inverse Heat Conduction Problems and One-Dimensional Inverse Melting Problems (1988).
      </citation>
    </method>
    <method id="sequential-svd" name="Sequential truncated SVD" class="org.retroflux.inverse.sequential.SequentialSvd">
      <description>
        Steps through the record like Beck's method, but lets the unknown vary over the future readings, and keeps
        only the largest singular values of that small problem. It follows ramps with less lead.
      </description>
      <formula>for each k, u(k) = the first step of Σ vᵢ (uᵢ·d) / λᵢ over i = 1…p, with X = U Λ Vᵀ the pulse responses</formula>
      <citation>
        Martín García, Gutiérrez Cabeza and Corz Rodríguez, Two-dimensional non-linear inverse heat conduction problem
        based on the singular value decomposition (2009).
      </citation>
    </method>
  </extension>
</plugin>
