package org.retroflux.io.records.support;

import org.retroflux.core.InputException;

/** Why a record cannot be read. The importer adds the file's name and hands it to the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final String remedy;

    /** A fault of the file as a whole. */
    public Refusal(String cause, String remedy) {
        this(0, cause, remedy);
    }

    /** A fault in one line, counted from 1. Cause and remedy are sentences. */
    public Refusal(long line, String cause, String remedy) {
        super(cause);
        this.line = line;
        this.remedy = remedy;
    }

    /** The error for the user, with the cause as a clause after the place. */
    public InputException at(String file) {
        String cause = getMessage();
        String clause = Character.toLowerCase(cause.charAt(0)) + cause.substring(1, cause.length() - 1);
        return new InputException(line > 0 ? file + ", line " + line : file, clause, remedy);
    }
}
