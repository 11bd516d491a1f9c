package org.retroflux.io.records.support;

/** The kinds of warning about a record, with the codes by which scripts know them. */
public enum Concern {
    AMBIGUOUS("record-ambiguous"),
    UNIT("record-unit"),
    SKIPPED("record-skipped"),
    REPEATED("record-repeated-times"),
    GAP("record-gap"),
    BROKEN("sensor-broken"),
    DEAD("sensor-dead"),
    STUCK("sensor-stuck"),
    SPIKES("sensor-spikes");

    private final String code;

    Concern(String code) {
        this.code = code;
    }

    String code() {
        return code;
    }
}
