package org.sojourn.core.input;

/** Thrown by a function given to {@link Type#map} to refuse a value. The reader adds the file, line and parameter. */
public final class InvalidValue extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final String remedy;
    private final int offset;

    /** Takes two whole sentences. */
    public InvalidValue(String cause, String remedy) {
        this(cause, remedy, -1);
    }

    /** Also points at the character {@code offset} of a text value. */
    public InvalidValue(String cause, String remedy, int offset) {
        super(cause);
        this.remedy = remedy;
        this.offset = offset;
    }

    /** The problem of having met this in {@code node}. */
    public Problem at(Node node, String parameter) {
        Problem problem = new Problem(node.location(), parameter, getMessage(), remedy);
        return offset >= 0 && node instanceof Node.Scalar scalar ? problem.pointingAt(scalar.text(), offset) : problem;
    }
}
