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
      <citation>Beck, Blackwell and St. Clair, Inverse Heat Conduction: Ill-Posed Problems (1985), chapter 4.</citation>
    </method>
  </extension>
</plugin>
