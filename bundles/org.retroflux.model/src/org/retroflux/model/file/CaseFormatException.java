package org.retroflux.model.file;

import java.io.IOException;

/** A file that cannot be read as a case. The message is the cause. */
public final class CaseFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String remedy;

    CaseFormatException(int line, String cause, String remedy) {
        super(cause);
        this.line = Math.max(line, 1);
        this.remedy = remedy;
    }

    /** The line of the fault, counted from 1. */
    public int line() {
        return line;
    }

    /** What to do about it, as a sentence. */
    public String remedy() {
        return remedy;
    }
}
