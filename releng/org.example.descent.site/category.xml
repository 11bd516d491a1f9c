<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="example" label="Example solvers for Retroflux"/>
  <bundle id="org.example.descent">
    <category name="example"/>
  </bundle>
</site>
