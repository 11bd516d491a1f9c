package org.retroflux.studies.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Site;
import org.retroflux.model.query.Grids;

/**
 * The places where a sensor could go.
 *
 * @param places x, y and z in m; in a slab, cylinder or sphere, the depth alone
 */
record Sites(CaseFile file, List<double[]> places) {
    /** Each costs a short run of the model. */
    private static final int MAX_PLACES = 2000;

    static Sites of(CaseFile file) {
        boolean layered = file.root().getGeometry() instanceof LayeredBody;
        List<double[]> places = new ArrayList<>();
        for (Site site : file.root().getDesign().getSites()) {
            if (layered ? site.getDepth() == null : !Grids.isStated(site)) {
                throw file.error(
                        site,
                        layered ? Literals.SITE__DEPTH : Literals.GRID__X,
                        "it is missing",
                        "State the places, as in \"0.002 to 0.01 by 0.001\".");
            }
            if (places.size() + (layered ? site.getDepth().values().length : Grids.size(site)) > MAX_PLACES) {
                throw file.error(
                        file.root().getDesign(),
                        Literals.DESIGN__SITES,
                        "they have more than " + MAX_PLACES + " places",
                        "Take a coarser grid.");
            }
            places.addAll(
                    layered
                            ? Arrays.stream(site.getDepth().values())
                                    .mapToObj(depth -> new double[] {depth})
                                    .toList()
                            : Grids.points(site));
        }
        return new Sites(file, places);
    }

    /** The case with a sensor on each of some places. They are like its first sensor in all else, such as the lag. */
    CaseFile with(int[] chosen, String prefix) {
        CaseFile copy = file.copy();
        List<Sensor> sensors = copy.root().getSensors();
        Sensor pattern = sensors.isEmpty() ? RfxFactory.eINSTANCE.createSensor() : sensors.getFirst();
        boolean solid = copy.root().getDesign().getSites().stream().anyMatch(site -> site.getZ() != null);
        sensors.clear();
        for (int index : chosen) {
            Sensor sensor = EcoreUtil.copy(pattern);
            Stream.of(Literals.SENSOR__COLUMN, Literals.SENSOR__CHECK_ONLY, Literals.SENSOR__FACE)
                    .forEach(sensor::eUnset);
            sensor.setName(prefix + (sensors.size() + 1));
            double[] place = places.get(index);
            if (place.length == 1) {
                sensor.setDepth(place[0]);
            } else {
                sensor.setX(place[0]);
                sensor.setY(place[1]);
                sensor.setZ(solid ? place[2] : null);
            }
            sensors.add(sensor);
        }
        return copy;
    }
}
