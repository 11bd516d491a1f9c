package org.retroflux.model.quantity;

/** Text that does not stand for a value of the kind wanted. The message is the cause. */
public final class ValueSyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    public ValueSyntaxException(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    /** What to write instead, as a sentence. */
    public String remedy() {
        return remedy;
    }
}
