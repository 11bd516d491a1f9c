package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.layered.Body.Face;
import org.retroflux.forward.conduction.layered.Body.Heater;
import org.retroflux.model.quantity.Variable;

/** The heat that faces and sources bring to each node at one time, with its derivatives. Work space for one thread. */
final class Loads {
    /** The inflow in W/m²; at a held node, its temperature instead. */
    final double[] inflow;

    /** The derivative of {@link #inflow} by the node's own temperature. */
    final double[] feedback;

    /** For each unknown, the derivative of {@link #inflow} by it. */
    final double[][] sensitivity;

    /** For each unknown, the first node that it acts on, and the one after the last. */
    final int[] reachFrom;

    final int[] reachTo;

    private final Mesh mesh;
    private final Map<CaseValue, SourceShape> shapes = new IdentityHashMap<>();
    private final Patch[] patches;
    private final Region[] regions;

    private record Patch(
            FaceCondition face, boolean isHeld, int node, double area, double position, CaseValue[] stated) {}

    private record Region(CaseValue power, boolean isUniform, int firstNode, int lastNode) {}

    Loads(Mesh mesh) {
        this.mesh = mesh;
        Body body = mesh.body();
        inflow = new double[mesh.size()];
        feedback = new double[mesh.size()];
        sensitivity = new double[body.unknownCount()][mesh.size()];
        patches = body.faces().stream().map(this::patch).toArray(Patch[]::new);
        regions = body.heaters().stream().map(this::region).toArray(Region[]::new);
        reachFrom = new int[sensitivity.length];
        reachTo = new int[sensitivity.length];
        Arrays.fill(reachFrom, mesh.size());
        for (Heater heater : body.heaters()) {
            if (heater.power().isUnknown()) {
                shapes.computeIfAbsent(heater.power(), power -> new SourceShape(mesh, heater))
                        .reach(reachFrom, reachTo);
            }
        }
        for (Patch patch : patches) {
            Arrays.stream(patch.stated()).filter(CaseValue::isUnknown).forEach(term -> {
                reachFrom[term.unknown()] = patch.node();
                reachTo[term.unknown()] = patch.node() + 1;
            });
        }
    }

    private Patch patch(Face face) {
        int node = mesh.node(face, 0);
        return new Patch(
                face.condition(),
                face.condition().isHeld(),
                node,
                mesh.body().area(mesh.depth(node)),
                mesh.body().position(mesh.depth(node)),
                face.condition().stated().toArray(CaseValue[]::new));
    }

    private Region region(Heater heater) {
        CaseValue power = heater.power();
        return new Region(
                power,
                !power.dependsOn(Variable.TEMPERATURE) && !power.dependsOn(Variable.POSITION),
                mesh.firstNode(heater.firstLayer()),
                mesh.lastNode(heater.lastLayer()));
    }

    void evaluate(double time, double[] unknowns, double[] state) {
        if (regions.length > 0) {
            Arrays.fill(inflow, 0);
            Arrays.fill(feedback, 0);
        }
        for (Region region : regions) {
            if (region.power().isUnknown()) {
                shapes.get(region.power()).evaluate(time, unknowns, sensitivity, inflow);
            } else if (region.isUniform()) {
                addUniform(region, region.power().at(time, 0, 0, unknowns), inflow);
            } else {
                addVarying(region, time, state);
            }
        }
        for (Patch patch : patches) {
            add(patch, time, unknowns, state[patch.node()]);
        }
    }

    private void addUniform(Region region, double power, double[] sum) {
        for (int link = region.firstNode(); link < region.lastNode(); link++) {
            sum[link] += power * mesh.upperHalf(link);
            sum[link + 1] += power * mesh.lowerHalf(link);
        }
    }

    private void addVarying(Region region, double time, double[] state) {
        for (int link = region.firstNode(); link < region.lastNode(); link++) {
            for (int node = link; node <= link + 1; node++) {
                double volume = node == link ? mesh.upperHalf(link) : mesh.lowerHalf(link);
                double position = middleOfHalf(link, node);
                inflow[node] += volume * region.power().law().at(time, state[node], position);
                feedback[node] += volume * region.power().slope(time, state[node], position);
            }
        }
    }

    private double middleOfHalf(int link, int node) {
        return mesh.body().position(mesh.middleOfHalf(link, node));
    }

    private void add(Patch patch, double time, double[] unknowns, double surface) {
        FaceCondition face = patch.face();
        int node = patch.node();
        double position = patch.position();
        if (patch.isHeld() || regions.length == 0) {
            inflow[node] = 0;
            feedback[node] = 0;
        }
        if (patch.isHeld()) {
            inflow[node] = face.temperature().at(time, surface, position, unknowns);
        } else {
            inflow[node] += patch.area() * face.inflow(time, surface, position, unknowns);
            feedback[node] += patch.area() * face.slope(time, surface, position, unknowns);
        }
        for (CaseValue term : patch.stated()) {
            if (term.isUnknown()) {
                sensitivity[term.unknown()][node] = patch.isHeld()
                        ? term.factor(time, position)
                        : patch.area() * face.sensitivity(term, time, surface, position, unknowns);
            }
        }
    }

    /** Leaves out the feedback that would make a disturbance grow, as beyond the peak of a boiling curve. */
    void dropGrowth() {
        for (int node = 0; node < feedback.length; node++) {
            feedback[node] = Math.min(feedback[node], 0);
        }
    }

    /** Lets each unknown of a face act as a flux would, even if it has no effect at this moment. */
    void equaliseFaces() {
        for (Patch patch : patches) {
            for (CaseValue term : patch.stated()) {
                if (term.isUnknown()) {
                    sensitivity[term.unknown()][patch.node()] = 1;
                }
            }
        }
    }

    /** Throws as {@link CaseValue#check} does if a law has no physical value in this state. */
    void check(double time, double[] state) {
        for (Patch patch : patches) {
            for (CaseValue term : patch.stated()) {
                term.check(time, state[patch.node()], patch.position());
            }
        }
    }

    /** Likewise for the sources, which have no fault but to be undefined. */
    void checkSources(double time, double[] state) {
        for (Region region : regions) {
            for (int link = region.firstNode(); link < region.lastNode(); link++) {
                region.power().check(time, state[link], middleOfHalf(link, link));
                region.power().check(time, state[link + 1], middleOfHalf(link, link + 1));
            }
        }
    }
}
