package dragpass.session;

import java.util.Locale;

/** An analyst's verdict on a pass. */
public enum Review {
    UNREVIEWED,
    ACCEPTED,
    /** Left out of every result across passes. */
    REJECTED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
