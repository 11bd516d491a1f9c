<form>
<p><span font="title">The case editor</span></p>
<p>The tabs at the bottom show one case: <a href="geometry">geometry</a>, <a href="materials">materials</a>, <a
href="boundaries">boundaries and sources</a>, <a href="sensors">sensors and records</a>, the <a
href="study">study</a>, and its XML.</p>
<p>Type values with any unit: <b>2 mm</b>, <b>1560 F</b>, <b>50 kW/m2</b>. A bare number is in the unit that the
field shows. Escape takes back what you typed, and Undo works across all tabs.</p>
<p>Rest the mouse on a field to read what it means. Click a part of the drawing to edit it.</p>
</form>
