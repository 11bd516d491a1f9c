package org.retroflux.core;

/** Input that the user has to mend. The message reads "place: cause. Remedy." */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String fault;
    private final String remedy;

    /**
     * Puts the message together.
     *
     * @param place the file and the spot in it, such as {@code run.csv, line 12}
     * @param cause what is wrong, as a clause without a full stop
     * @param remedy what to do, as a sentence
     */
    public InputException(String place, String cause, String remedy) {
        super(place + ": " + cause + ". " + remedy);
        this.place = place;
        this.fault = cause;
        this.remedy = remedy;
    }

    public String place() {
        return place;
    }

    /** The cause, under a name that {@link Throwable#getCause} has not taken. */
    public String fault() {
        return fault;
    }

    public String remedy() {
        return remedy;
    }
}
