package org.retroflux.forward.transport;

/** How often the first time step, and the first cells along and across the river, have been halved. */
record Fineness(int time, int along, int across) {
    /** What can be halved. Only a reach tells the two directions of its cells apart. */
    enum Direction {
        TIME,
        ALONG,
        ACROSS,
        BOTH
    }

    Fineness halved(Direction direction) {
        return switch (direction) {
            case TIME -> new Fineness(time + 1, along, across);
            case ALONG -> new Fineness(time, along + 1, across);
            case ACROSS -> new Fineness(time, along, across + 1);
            case BOTH -> new Fineness(time, along + 1, across + 1);
        };
    }
}
