<form>
<p><span font="title">The Runs view</span></p>
<p>Each run is kept, with its case as it was run, until you delete it. A case with load cases gives a run for each.</p>
<li>Select several runs to overlay them in the <a href="result">Result view</a>.</li>
<li>Select two and press that view's Δ button for the later less the earlier.</li>
<li>F2 renames a run. Delete removes it, or cancels it if it has not ended.</li>
<li>A yellow sign marks a run with warnings.</li>
<p><a href="first-steps">First steps</a></p>
</form>
