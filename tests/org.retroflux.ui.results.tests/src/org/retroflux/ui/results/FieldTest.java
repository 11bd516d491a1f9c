package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.ui.plot.ColourMap;
import org.retroflux.ui.results.field.FieldCanvas;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.running.Request;
import org.retroflux.ui.testing.Ui;

/** Fields on the body, and profiles along a face. */
class FieldTest extends WindowTestCase {
    private static final Pattern PROBE = Pattern.compile("(\\S+) °C at \\((.*)\\) mm");

    @Test
    void theProbeStaysPinnedWhileTheSliderMoves() {
        FieldCanvas canvas = showField(Made.rectangle(false), "body: Temperature field");
        new Pointer(canvas.area()).click(0.5, 0.5);
        assertArrayEquals(new double[] {20, 10}, probedPlace(canvas, 2), 0.3);
        window.screenshot("field-section");

        slideTo(1);
        assertArrayEquals(new double[] {20, 10}, probedPlace(canvas, 1), 0.3);
    }

    @Test
    void turningASolidShowsAnotherSide() {
        FieldCanvas canvas = showField(Made.cube(), "body: Temperature field");
        Pointer pointer = new Pointer(canvas.area());
        pointer.hover(0.48, 0.6);
        assertEquals(20, probedPlace(canvas, 2)[2], 1e-9, "The side at z = 20 mm is in front");
        window.screenshot("field-solid");

        IntStream.range(0, 20).forEach(step -> pointer.press(SWT.ARROW_RIGHT));
        pointer.hover(0.48, 0.6);
        assertEquals(0, probedPlace(canvas, 2)[2], 1e-9, "Half a turn brings the side at z = 0 there");
    }

    @Test
    void aRevolvedBodyHasTheValuesOfItsSection() {
        FieldCanvas canvas = showField(Made.rectangle(true), "body: Temperature field, revolved");
        new Pointer(canvas.area()).hover(0.3, 0.42);
        Matcher read = probe(canvas);
        double[] place = place(read);
        assertTrue(Math.abs(place[2]) > 1, "The probe is off the section");
        assertEquals(2 * (Math.hypot(place[0], place[2]) + 2 * place[1]), Double.parseDouble(read.group(1)), 0.3);
        window.screenshot("field-revolved");
    }

    @Test
    void aProfileHasAMapOverSpaceAndTime() throws IOException {
        run("Spray", Made.result(List.of(Made.profile(), Made.field(Made.rectangle(false)))));
        assertArrayEquals(
                new double[] {8e4, 4e4, 0},
                show("front: Net heat flux into the body, along")
                        .traces()
                        .getFirst()
                        .y()
                        .estimate());
        slideTo(1);
        assertArrayEquals(
                new double[] {4e4, 2e4, 0}, plot().traces().getFirst().y().estimate());
        window.screenshot("profile");

        ColourMap map = show("front: Net heat flux into the body, space").map().orElseThrow();
        assertEquals(1.5 * 30e3, map.valueAt(1.5, 30), 1e-6);
        new Pointer(canvas().area()).hover(0.75, 0.25);
        assertEquals(45, Double.parseDouble(Ui.get(canvas()::readOut).split(" ")[0]), 0.5);
        window.screenshot("map");
        assertEquals("2,40,80", Files.readAllLines(export("csv", "map.csv")).getLast());

        window.choose("Show", "front: Net heat flux into the body, on the body");
        window.screenshot("profile-on-body");
    }

    @Test
    void theFieldOfARealRunComesBackFromDisk() {
        Run run = run(Request.solve(example("pipe-fouling")));
        Field solved = field(run);
        Ui.run(session()::reload);
        assertArrayEquals(solved.values().estimate(), field(run).values().estimate());
        window.choose("Show", solved.subject() + ": " + solved.measure().label() + " field");
        window.find(FieldCanvas.class);
        window.screenshot("field-pipe");
    }

    private static Field field(Run run) {
        return session().open(run).outcome().datasets().stream()
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private FieldCanvas showField(BodyMesh mesh, String page) {
        run("Field", Made.result(List.of(Made.field(mesh))));
        window.choose("Show", page);
        return window.find(FieldCanvas.class);
    }

    private void slideTo(int frame) {
        Scale slider = window.field("Time", Scale.class);
        Ui.run(() -> {
            slider.setSelection(frame);
            slider.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** The probe's place in mm, once its value has been checked against the field's formula at that time. */
    private static double[] probedPlace(FieldCanvas canvas, double time) {
        Matcher read = probe(canvas);
        double[] place = place(read);
        double expected = time
                * IntStream.range(0, place.length)
                        .mapToDouble(axis -> (axis + 1) * place[axis])
                        .sum();
        assertEquals(expected, Double.parseDouble(read.group(1)), 0.1);
        return place;
    }

    private static Matcher probe(FieldCanvas canvas) {
        String text = Ui.get(canvas::readOut);
        Matcher read = PROBE.matcher(text);
        assertTrue(read.matches(), text);
        return read;
    }

    private static double[] place(Matcher read) {
        return Arrays.stream(read.group(2).split(", "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
