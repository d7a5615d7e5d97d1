package dragpass.forces;

/** The orbit cannot be followed: it strikes Mars or leaves it, as it may when a fit diverges. */
public final class LostOrbitException extends RuntimeException {
    public LostOrbitException(String cause) {
        super(cause);
    }
}
