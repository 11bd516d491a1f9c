<form>
<p><span font="title">Materials</span></p>
<p>A property is a constant, a table or a formula of the temperature T in °C, or it is unknown.</p>
<p>For a table, copy two columns in a spreadsheet and press <b>Paste</b>. A heading such as <b>T (K)</b> sets the
unit of its column.</p>
<p>The <b>Library</b> holds typical values, each with its source. An estimate is no better than the properties, so
take those of your own material if you have them.</p>
</form>
