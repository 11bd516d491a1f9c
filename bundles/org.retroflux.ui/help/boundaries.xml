<form>
<p><span font="title">Boundaries and sources</span></p>
<p>A boundary gives a face either a temperature, or any of a flux, convection and radiation. Flux is positive into
the body. A face without a boundary is insulated.</p>
<p>Switch a quantity to <b>Unknown</b> to estimate it, or to <b>Column</b> to take it from the record. A fluid
temperature beside an unknown flux also gives the heat-transfer coefficient and the boiling curve.</p>
<p>Without an initial state, the body starts uniformly at the mean of the first readings.</p>
</form>
