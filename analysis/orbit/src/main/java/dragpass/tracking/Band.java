package dragpass.tracking;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A band of the Deep Space Network, with its parts of the standard turnaround ratios (DSN handbook 810-005, module 201). */
enum Band {
    S(221, 240),
    X(749, 880),
    KA(3599, 3344);

    final double up;
    final double down;

    Band(double up, double down) {
        this.up = up;
        this.down = down;
    }

    static Optional<Band> named(@Nullable String name) {
        return Arrays.stream(values())
                .filter(band -> band.name().equalsIgnoreCase(name))
                .findFirst();
    }

    static Band of(double frequencyHz) {
        return frequencyHz < 4e9 ? S : frequencyHz < 15e9 ? X : KA;
    }

    /** Module 203: a range unit is two cycles of S band, or of the S-band equivalent of a higher uplink. */
    double rangeUnitsPerCycle() {
        return S.up / 2 / up;
    }
}
