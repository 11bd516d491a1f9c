package org.retroflux.inverse.river;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.fem.stream.PotentialFlow;
import org.retroflux.model.Observable;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;

/** The sensors of a case, sorted into cross-sections and banks by where they stand in the flow. Immutable. */
final class Survey {
    /** Sensors within this share of the reach belong to one section, and within this share of the width to a bank. */
    static final double NEAR = 0.01;

    private final FlowNet net;
    private final List<Gauge> gauges = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    /**
     * A sensor that counts.
     *
     * @param sensor its index among the readings
     * @param mean whether it reads the mean over a face, whose middle is then its spot
     */
    record Gauge(int sensor, boolean flux, boolean mean, FlowNet.Spot spot) {}

    /**
     * A gauge in a sum across the river.
     *
     * @param weight what turns its reading into its share of the mass that passes in a second
     */
    record Share(Gauge gauge, double weight) {}

    /** A line across the river, at right angles to the flow. */
    record Section(double potential, List<Share> concentrations, List<Share> fluxes) {
        /** What gives the mass that passes, by flow and by dispersion. */
        List<Share> all() {
            return Stream.concat(concentrations.stream(), fluxes.stream()).toList();
        }
    }

    Survey(FlowNet net, List<Sensor> sensors) {
        this.net = net;
        for (int s = 0; s < sensors.size(); s++) {
            Sensor sensor = sensors.get(s);
            if (!sensor.isCheckOnly()) {
                gauges.add(
                        new Gauge(s, sensor.getMeasures() == Observable.FLUX, sensor.getFace() != null, spot(sensor)));
            }
        }
        double near = NEAR * net.length();
        DoubleStream.concat(
                        gauges.stream()
                                .filter(Gauge::flux)
                                .mapToDouble(gauge -> gauge.spot().potential())
                                .sorted(),
                        DoubleStream.of(net.length()))
                .forEach(potential -> {
                    if (sections.isEmpty() || potential > sections.getLast().potential() + near) {
                        sections.add(new Section(potential, shares(potential, false), shares(potential, true)));
                    }
                });
        sections.removeIf(section -> section.all().isEmpty());
    }

    private FlowNet.Spot spot(Sensor sensor) {
        if (sensor.getFace() == null) {
            return net.at(Bodies.point(sensor)[0], Bodies.point(sensor)[1]);
        }
        double potential = PotentialFlow.nodes(net.water().mesh().face(sensor.getFace()))
                .mapToDouble(node -> net.potential()[node])
                .average()
                .orElseThrow();
        return net.locate(potential, net.breadth() / 2);
    }

    /** Each gauge stands for the water up to halfway to its neighbours, or up to the bank. */
    private List<Share> shares(double potential, boolean flux) {
        List<Gauge> across = gauges.stream()
                .filter(gauge ->
                        gauge.flux() == flux && Math.abs(gauge.spot().potential() - potential) <= NEAR * net.length())
                .sorted(Comparator.comparingDouble(gauge -> gauge.spot().stream()))
                .toList();
        IntToDoubleFunction border = i -> i == 0
                ? 0
                : i == across.size()
                        ? net.breadth()
                        : (across.get(i - 1).spot().stream() + across.get(i).spot().stream()) / 2;
        return IntStream.range(0, across.size())
                .mapToObj(i -> new Share(
                        across.get(i),
                        net.depth()
                                * (border.applyAsDouble(i + 1) - border.applyAsDouble(i))
                                / (flux ? across.get(i).spot().speed() : 1)))
                .toList();
    }

    FlowNet net() {
        return net;
    }

    List<Gauge> gauges() {
        return gauges;
    }

    /** From upstream down. */
    List<Section> sections() {
        return sections;
    }

    boolean isInflow(Section section) {
        return section.potential() <= NEAR * net.length();
    }

    boolean isOutflow(Section section) {
        return section.potential() >= (1 - NEAR) * net.length();
    }

    /** What gives h ∫ c dφ along a bank between two sections, by the trapezoidal rule; none if it has no gauges. */
    List<Share> bank(boolean left, Section from, Section to) {
        double near = NEAR * net.length();
        List<Gauge> along = gauges.stream()
                .filter(gauge -> !gauge.flux()
                        && gauge.spot().potential() >= from.potential() - near
                        && gauge.spot().potential() <= to.potential() + near
                        && net.isOnBank(gauge.spot(), left))
                .sorted(Comparator.comparingDouble(gauge -> gauge.spot().potential()))
                .toList();
        List<Share> shares = new ArrayList<>();
        for (int i = 0; i < along.size(); i++) {
            double here = along.get(i).spot().potential();
            // The inflow is clean, so it counts as a gauge that reads 0.
            double before = i > 0
                    ? (along.get(i - 1).spot().potential() + here) / 2
                    : isInflow(from) ? here / 2 : from.potential();
            double after =
                    i + 1 < along.size() ? (here + along.get(i + 1).spot().potential()) / 2 : to.potential();
            shares.add(new Share(along.get(i), net.depth() * (after - before)));
        }
        return shares;
    }
}
