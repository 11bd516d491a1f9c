package org.retroflux.core.result;

/**
 * What the values of a dataset are.
 *
 * @param id the word in file names, such as {@code flux}
 * @param label for axes and headings; for a flux it says whether it is net or incident, and its sign
 */
public record Measure(String id, String label, String unit) {
    public static final Measure FLUX = new Measure("flux", "Net heat flux into the body", "W/m²");
    public static final Measure INCIDENT_FLUX = new Measure("incident", "Incident radiant flux", "W/m²");
    public static final Measure TEMPERATURE = new Measure("temperature", "Surface temperature", "°C");
    public static final Measure BODY_TEMPERATURE = new Measure("temperature", "Temperature", "°C");
    public static final Measure POWER = new Measure("power", "Heat released per volume", "W/m³");
    public static final Measure HTC = new Measure("htc", "Heat-transfer coefficient", "W/(m²·K)");

    /** The unit of a difference between two values, such as a residual; empty for a pure number. */
    public String differenceUnit() {
        return switch (unit) {
            case "°C" -> "K";
            case "1" -> "";
            default -> unit;
        };
    }
}
