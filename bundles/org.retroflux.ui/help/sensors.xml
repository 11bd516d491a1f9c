<form>
<p><span font="title">Sensors and records</span></p>
<p>A sensor reads the column of its own name, unless you choose another. Drag it in the drawing or type its place.</p>
<p>A <b>scan</b> stands for many sensors. Give it a grid of points, or select it and add a record with a row for
each point.</p>
<p>Select a record to see its first rows, its readings and how it was read. Each setting beneath overrules one
guess.</p>
<p>A sensor that is for <b>checking only</b> stays out of the estimate, and so tests it.</p>
</form>
