package org.retroflux.fem.steady;

/** −∇·(k∇u) = s for one scalar: a temperature, or an electric potential. */
public interface SteadyDiffusion extends LinearStatics {
    /** k along each axis in a region of the mesh, in W/(m·K) or S/m. */
    double[] conductivity(String region);
}
