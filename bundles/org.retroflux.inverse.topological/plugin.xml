<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.retroflux.core.inverseMethods">
    <method id="leak-search" name="Search for leaks" automatic="true"
        class="org.retroflux.inverse.topological.LeakSearch">
      <description>
        Finds how many leaks a plane body has, where they are, and their sizes or velocities. It expands the misfit to
        second order in the leaks' areas, tries every subset of a lattice of places, and then frees the places from the
        lattice. It needs no guess.
      </description>
      <formula>δJ = d·α + ½ α·Hα; the subset with the lowest ½ d·α, where Hα = −d, wins</formula>
      <citation>Fernandez, Novotny, Prakash and Sokołowski, Pollution Sources Reconstruction Based on the Topological Derivative Method (2020).</citation>
    </method>
    <method id="inclusion-search" name="Search for inclusions" automatic="true"
        class="org.retroflux.inverse.topological.InclusionSearch">
      <description>
        Finds small patches of a known conductivity in a plane body, which may react, from readings on all or part of
        its surface. The topological gradient says how a patch at each place would change the misfit. It needs no guess.
      </description>
      <formula>G(z) = (k − k₁) ∇U·M∇W − s(U) W, divided by the sensitivity of the readings at z</formula>
      <citation>Beretta, Manzoni and Ratti, A Reconstruction Algorithm Based on Topological Gradient for an Inverse Problem Related to a Semilinear Elliptic Boundary Value Problem.</citation>
    </method>
    <method id="obstacle-imaging" name="One-shot imaging of obstacles" automatic="true"
        class="org.retroflux.inverse.topological.ObstacleImaging">
      <description>
        Draws the obstacles in a slow flow through a porous bed, from velocities measured inside it. One flow and one
        adjoint give the topological gradient, and the level set of it that fits the readings best is the outline.
      </description>
      <formula>G = ψ₀·ϑ; the obstacle is where G ≤ (1 − γ) min G, with the γ that minimises the misfit</formula>
      <citation>Hrizi, Malek and Hassine, A Non-Iterative Reconstruction Method for an Inverse Problem Modeled by a Stokes-Brinkmann Equations.</citation>
    </method>
    <method id="edge-restoration" name="Restoration of a picture with edges" automatic="true"
        class="org.retroflux.inverse.topological.picture.EdgeRestoration">
      <description>
        Takes the noise out of a thermogram without blurring its edges, and draws them. It smooths by diffusion, with
        insulating cracks wherever the topological gradient says that one would lower the roughness most.
      </description>
      <formula>u − ∇·(c∇u) = v, with c ≈ 0 where the least eigenvalue of M = −c₀ sym(∇u₀ ∇pᵀ) − ∇u₀ ∇u₀ᵀ is below a threshold</formula>
      <citation>Jaafar-Belaid, Jaoua, Masmoudi and Siala, Image Restoration and Edge Detection by Topological Asymptotic Expansion (2005).</citation>
    </method>
  </extension>
</plugin>
