package org.retroflux.forward.melting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.optimise.Vectors;

/** The equations of a stage at one state, with their exact derivatives by that state, the earlier ones and the unknowns. */
final class Balance {
    private final Stage stage;
    private final MovingMesh mesh;
    private final Contents contents;
    private final double[] shortfall;
    private final Arrow matrix;
    private final List<Load> loads = new ArrayList<>();
    private final BitSet held = new BitSet();

    /** The derivative of a node's shortfall by an unknown. */
    record Load(int node, int unknown, double rate) {}

    Balance(Stage stage, Contents contents) {
        this.stage = stage;
        this.contents = contents;
        mesh = stage.mesh();
        shortfall = new double[mesh.nodes()];
        matrix = new Arrow(mesh.nodes(), mesh.front());
        double[] swept = contents.volume;
        for (int j = 0; j < stage.earlier().size(); j++) {
            Contents before = stage.earlier().get(j);
            swept = Vectors.plus(swept, -stage.factors()[j], before.volume);
            for (int node = 0; node < shortfall.length; node++) {
                shortfall[node] += stage.factors()[j] * (before.energy[node] - contents.energy[node]);
            }
        }
        for (int node = 0; node < shortfall.length; node++) {
            matrix.add(node, node, contents.capacity[node]);
            matrix.add(node, mesh.front(), contents.energyRate[node]);
        }
        for (MovingMesh.Zone zone : mesh.zones()) {
            conduct(zone, swept);
            if (zone.resistance() > 0) {
                touch(zone.last(), zone.resistance());
            }
        }
        mesh.body().faces().forEach(this::impose);
        matrix.factor();
    }

    private void conduct(MovingMesh.Zone zone, double[] swept) {
        double[] state = contents.state;
        Body body = mesh.body();
        Solid.Point near = zone.solid().at(body.meltingPoint());
        Solid.Point far = zone.solid().at(body.meltingPoint());
        for (int cell = zone.first(); cell < zone.last(); cell++) {
            near.moveTo(mesh.temperature(state, cell));
            far.moveTo(mesh.temperature(state, cell + 1));
            double width = mesh.depth(state, cell + 1) - mesh.depth(state, cell);
            double middle = mesh.depth(state, cell) + width / 2;
            double widthRate = mesh.depthRate(state, cell + 1) - mesh.depthRate(state, cell);
            double middleRate = mesh.depthRate(state, cell) + widthRate / 2;
            double shape = stage.weight() * body.area(middle) / width;
            double shapeRate = (stage.weight() * body.areaSlope(middle) * middleRate - shape * widthRate) / width;
            double drop = near.potential() - far.potential();
            pass(
                    cell,
                    shape * drop - swept[cell] * contents.enthalpy[cell],
                    shape * near.conductivity() - swept[cell] * near.capacity() / 2,
                    -shape * far.conductivity() - swept[cell] * far.capacity() / 2,
                    shapeRate * drop - contents.volumeRate[cell] * contents.enthalpy[cell]);
        }
    }

    private void touch(int node, double resistance) {
        double conductance = stage.weight() * mesh.body().area(mesh.depth(contents.state, node)) / resistance;
        pass(node, conductance * (contents.state[node] - contents.state[node + 1]), conductance, -conductance, 0);
    }

    /** Passes energy from a node to the next, given its derivatives by their temperatures and by the advance. */
    private void pass(int from, double energy, double byNear, double byFar, double byAdvance) {
        for (int node = from; node <= from + 1; node++) {
            double sign = node == from ? 1 : -1;
            shortfall[node] -= sign * energy;
            matrix.add(node, from, sign * byNear * mesh.temperatureRate(contents.state, from));
            matrix.add(node, from + 1, sign * byFar * mesh.temperatureRate(contents.state, from + 1));
            matrix.add(node, mesh.front(), sign * byAdvance);
        }
    }

    private void impose(Body.Face face) {
        FaceCondition condition = face.condition();
        int node = mesh.node(face);
        double surface = contents.state[node];
        double depth = mesh.depth(contents.state, node);
        double position = Bodies.coordinate(mesh.body().geometry(), depth);
        double weight = stage.weight() * mesh.body().area(depth);
        if (condition.isHeld()) {
            held.set(node);
            matrix.pin(node);
            shortfall[node] = condition.temperature().at(stage.time(), surface, position, stage.unknowns()) - surface;
        } else {
            shortfall[node] += weight * condition.inflow(stage.time(), surface, position, stage.unknowns());
            matrix.add(node, node, -weight * condition.slope(stage.time(), surface, position, stage.unknowns()));
        }
        for (CaseValue term : condition.acting()) {
            if (term.isUnknown()) {
                loads.add(new Load(
                        node,
                        term.unknown(),
                        condition.isHeld()
                                ? 1
                                : weight
                                        * condition.sensitivity(
                                                term, stage.time(), surface, position, stage.unknowns())));
            }
        }
    }

    Stage stage() {
        return stage;
    }

    Contents contents() {
        return contents;
    }

    /** The energy that each node lacks for the equations to hold; for a held face, the temperature. */
    double[] shortfall() {
        return shortfall;
    }

    /** Minus the derivative of the shortfall by the state, factored. */
    Arrow matrix() {
        return matrix;
    }

    List<Load> loads() {
        return loads;
    }

    /** Adds the change of the shortfall by a change of the j-th earlier state. */
    void addCarried(int j, double[] change, double[] sum) {
        Contents before = stage.earlier().get(j);
        for (int node = 0; node < sum.length; node++) {
            if (!held.get(node)) {
                sum[node] += stage.factors()[j]
                        * (before.capacity[node] * change[node] + carriedRate(before, node) * change[mesh.front()]);
            }
        }
    }

    /** The transpose of {@link #addCarried}. */
    void addCarriedTransposed(int j, double[] weights, double[] sum) {
        Contents before = stage.earlier().get(j);
        for (int node = 0; node < sum.length; node++) {
            if (!held.get(node)) {
                sum[node] += stage.factors()[j] * before.capacity[node] * weights[node];
                sum[mesh.front()] += stage.factors()[j] * carriedRate(before, node) * weights[node];
            }
        }
    }

    /** An earlier advance changes what a node held then, and what its two walls have swept since. */
    private double carriedRate(Contents before, int node) {
        return before.energyRate[node]
                - before.volumeRate[node] * contents.enthalpy[node]
                + (node == 0 ? 0 : before.volumeRate[node - 1] * contents.enthalpy[node - 1]);
    }
}
