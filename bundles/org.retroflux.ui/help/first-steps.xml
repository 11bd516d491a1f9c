<form>
<p><span font="title">First steps</span></p>
<p>A rod is quenched in oil, with a thermocouple on its axis. How fast did its surface give up heat?</p>
<li style="text" value="1."><a href="command:org.retroflux.ui.openCase(case=example:quench-probe)">Open the quench probe</a>.
The case says what is physical: the body, its material, the sensor and the record. The surface flux is marked unknown.</li>
<li style="text" value="2."><a href="command:org.retroflux.ui.solve">Solve</a> (F9). There is nothing to tune.</li>
<li style="text" value="3.">Read the <b>Result</b> view. It opens on the boiling curve; the shading is the 95 % band. The flux is in the
view's list. It is positive into the body, so a quench has a negative one.</li>
<li style="text" value="4.">Choose <b>Residuals</b> in that list. They should look like noise. A pattern means
that the case does not describe the experiment.</li>
<li style="text" value="5.">Change the conductivity and solve again. Select both runs in the <a href="runs">Runs view</a> to see how
much it matters.</li>
<li style="text" value="6.">For your own logger file, choose <b>File &gt; New</b>.</li>
<p>F1 explains the part that has the focus.</p>
</form>
