<form>
<p><span font="title">The Result view</span></p>
<p>It shows the runs that are selected in the <a href="runs">Runs view</a>. The list at the top has its pages, and
warnings stand above every one of them.</p>
<li><b>Estimates.</b> The shading is the 95 % band, point by point. It covers the noise of the readings, not a wrong
sensor depth or material. Flux is positive into the body, and is the net flux unless it is called incident.</li>
<li><b>What was found.</b> A dashed ellipse holds a position, and the shading a shape, with 95 % probability.</li>
<li><b>Residuals</b> should look like noise. A pattern means that the case does not describe the experiment.</li>
<li><b>L-curve and GCV curve.</b> Click a point to solve again with its weight.</li>
<p><b>In a plot</b></p>
<li>Zoom: drag a box, turn the wheel after a click, or press + and -. Reset: double-click, or 0.</li>
<li>Pan: drag with Shift or the middle button, or press Shift and an arrow.</li>
<li>Read out: point at it. Left and right move the cursor, faster with Ctrl; up and down change the trace. Enter picks.</li>
<p><b>On a body</b></p>
<li>Drag or press the arrows to turn it, with Shift to slide it. Zoom and reset as in a plot.</li>
<li>Point at it to probe. A click pins the probe while you move the time slider; Enter pins it at the centre.</li>
<p>Right-click a picture, or choose <b>Study &gt; Export</b>, to save it or the run. The view's menu changes the units
and opens a second view.</p>
<p><a href="first-steps">First steps</a></p>
</form>
