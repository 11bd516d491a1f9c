package org.retroflux.inverse.smoothing.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.numerics.kalman.KalmanSmoother;
import org.retroflux.numerics.kalman.MarkovModel;
import org.retroflux.numerics.kalman.Probes;
import org.retroflux.numerics.kalman.Smoothed;
import org.retroflux.numerics.kalman.Transition;

/**
 * The body and a prior as one Markov model. Its state is the body's, then the amplitude of each pattern, then the
 * earlier lags behind each amplitude. Not for several threads.
 */
final class PatternModel implements MarkovModel {
    private final Linearised problem;
    private final Response response;
    private final double[] noise;
    private final List<Patterns> patterns;
    private final double[][] shapes;
    private final Lags lags;
    private final int order;

    private Response.Linear builtFor;
    private double builtStep;
    private Response.Linear sensorsFor;
    private double[][] sensorRows;

    PatternModel(Linearised problem, SurfacePrior prior) {
        this.problem = problem;
        response = problem.response();
        order = response.order();
        noise = prior.noise();
        patterns = IntStream.range(0, problem.visible().size())
                .mapToObj(i -> new Patterns(
                        problem.visible().get(i),
                        prior.correlation(),
                        prior.scales().get(i)))
                .toList();
        shapes = patterns.stream().flatMap(own -> own.shapes(response.width())).toArray(double[][]::new);
        lags = Lags.lasting(prior.lags(), prior.duration(), problem.usualStep());
    }

    /** The entry of the state for a lag of a pattern. */
    private int entry(int pattern, int lag) {
        return order + (lags.count() - 1 - lag) * shapes.length + pattern;
    }

    /** The posterior mean of the variables at each time; NaN if rounding has broken the smoother. */
    double[][] mean() {
        Smoothed smoothed = KalmanSmoother.smooth(this, new Probes() {
            @Override
            public int count() {
                return shapes.length;
            }

            @Override
            public void row(int k, int pattern, double[] row) {
                row[order + pattern] = 1;
            }
        });
        return IntStream.range(0, length())
                .mapToObj(k -> Rows.combine(
                        Arrays.stream(smoothed.mean())
                                .mapToDouble(history -> history[k])
                                .toArray(),
                        shapes,
                        response.width()))
                .toArray(double[][]::new);
    }

    /** Writes the row of the state for one row of a linear map. */
    void write(Response.Linear map, int index, double[] row) {
        System.arraycopy(map.state()[index], 0, row, 0, order);
        for (int pattern = 0; pattern < shapes.length; pattern++) {
            row[order + pattern] = Rows.dot(shapes[pattern], map.nodes()[index]);
        }
    }

    /** The row of the state for a weighted sum of the nodes. */
    double[] rowOf(double[] weights) {
        double[] row = new double[size()];
        for (int pattern = 0; pattern < shapes.length; pattern++) {
            row[order + pattern] = Rows.dot(shapes[pattern], weights);
        }
        return row;
    }

    /** The variance that the state leaves out of a weighted sum of the nodes. */
    double hiddenVariance(double[] weights) {
        return patterns.stream().mapToDouble(own -> own.hiddenVariance(weights)).sum();
    }

    @Override
    public int size() {
        return order + lags.count() * shapes.length;
    }

    @Override
    public int length() {
        return problem.times().length;
    }

    @Override
    public void initialCovariance(double[][] covariance) {
        for (int pattern = 0; pattern < shapes.length; pattern++) {
            for (int i = 0; i < lags.count(); i++) {
                for (int j = 0; j < lags.count(); j++) {
                    covariance[entry(pattern, i)][entry(pattern, j)] = lags.covariance(i, j);
                }
            }
        }
    }

    @Override
    public void transition(int k, Transition transition) {
        if (response.step(k) == builtFor && Math.abs(step(k) - builtStep) <= 1e-9 * builtStep) {
            return;
        }
        builtFor = response.step(k);
        builtStep = step(k);
        transition.clear();
        double[][] block = new double[order][order + shapes.length];
        for (int i = 0; i < order; i++) {
            write(builtFor, i, block[i]);
        }
        transition.setBlock(block);
        double kept = lags.kept(builtStep);
        for (int pattern = 0; pattern < shapes.length; pattern++) {
            for (int lag = 0; lag < lags.count(); lag++) {
                transition.addOld(entry(pattern, lag), entry(pattern, lag), kept);
                if (lag > 0) {
                    transition.addNext(entry(pattern, lag), entry(pattern, lag - 1), 1 - kept);
                }
            }
        }
    }

    private double step(int k) {
        return problem.times()[k + 1] - problem.times()[k];
    }

    @Override
    public int[] shockedEntries() {
        return IntStream.range(0, shapes.length)
                .map(pattern -> entry(pattern, 0))
                .toArray();
    }

    @Override
    public double shockVariance(int k, int shock) {
        return lags.shockVariance(step(k));
    }

    @Override
    public int channels() {
        return noise.length;
    }

    @Override
    public double reading(int k, int channel) {
        return problem.data()[channel * length() + k];
    }

    @Override
    public double noiseVariance(int k, int channel) {
        return noise[channel] * noise[channel];
    }

    @Override
    public void row(int k, int channel, double[] row) {
        if (response.sensors(k) != sensorsFor) {
            sensorsFor = response.sensors(k);
            sensorRows = new double[noise.length][order + shapes.length];
            for (int s = 0; s < noise.length; s++) {
                write(sensorsFor, s, sensorRows[s]);
            }
        }
        System.arraycopy(sensorRows[channel], 0, row, 0, sensorRows[channel].length);
    }
}
