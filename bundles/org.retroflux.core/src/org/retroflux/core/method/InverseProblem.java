package org.retroflux.core.method;

import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.Readings;

/** All that a method sees: the readings, and a model that predicts them. */
public record InverseProblem(ForwardModel model, Readings readings) {}
