package org.retroflux.inverse.completion;

import java.util.List;

/**
 * What a method makes of some readings.
 *
 * @param outputs the values of each of the model's outputs; NaN where one is undefined
 * @param fitted the reading of every sensor that goes with them
 */
record Completion(List<double[]> outputs, double[] fitted) {}
