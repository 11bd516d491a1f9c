<form>
<p><span font="title">Geometry</span></p>
<p>A slab, cylinder or sphere has a temperature that varies with depth only. The other shapes are meshed, in two or
three dimensions. Changing the shape keeps the layers.</p>
<p>Layers run from the front face or outer surface inward. The last layer of a solid cylinder or sphere is its core,
and its thickness is the radius of that core.</p>
<p>A plane body may hold cracks, inclusions, leaks, obstacles and interfaces. <b>Add</b> offers those that the physics
has; that is chosen on the Overview tab. Switch a coordinate to <b>Unknown</b> to search for it.</p>
<p>More on <a href="editor">the editor</a>.</p>
</form>
