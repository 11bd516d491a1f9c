package org.retroflux.model.query;

/** The values of a feature that make physical sense. */
public enum Range {
    ANY("any", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "a finite number"),
    POSITIVE("positive", Double.MIN_VALUE, Double.POSITIVE_INFINITY, "above 0"),
    NON_NEGATIVE("nonNegative", 0, Double.POSITIVE_INFINITY, "0 or more"),
    FRACTION("fraction", 0, 1, "between 0 and 1"),
    TEMPERATURE("temperature", -273.15, Double.POSITIVE_INFINITY, "at least absolute zero, -273.15 °C");

    private final String key;
    private final double min;
    private final double max;
    private final String requirement;

    Range(String key, double min, double max, String requirement) {
        this.key = key;
        this.min = min;
        this.max = max;
        this.requirement = requirement;
    }

    static Range named(String key) {
        for (Range range : values()) {
            if (range.key.equals(key)) {
                return range;
            }
        }
        throw new IllegalArgumentException("The Ecore model names no known range: " + key);
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && value >= min && value <= max;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** Completes the sentence "It must be …". */
    public String requirement() {
        return requirement;
    }
}
