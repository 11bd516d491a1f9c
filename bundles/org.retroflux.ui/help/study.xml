<form>
<p><span font="title">Study</span></p>
<p>The default method tunes itself. The list says which methods suit the case, and why the others do not.</p>
<p><b>Study &gt; Compare Methods</b> runs all that suit, and tabulates and overlays them.</p>
<p>Every option can be left to the method. Choosing another method clears the options.</p>
<p>Times count from the first reading. The time step counts only for a simulation.</p>
</form>
