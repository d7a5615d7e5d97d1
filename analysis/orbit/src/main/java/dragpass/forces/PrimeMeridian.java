package dragpass.forces;

import dragpass.files.InputException;
import dragpass.numeric.Digits;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds the prime meridian that a gravity table counts from. Its header does not say, but the bulge of Tharsis does: every
 * field since Viking places it to 0.01°, and the old meridians lie a quarter of a degree from today's.
 */
final class PrimeMeridian {
    private static final double TOLERANCE_DEG = 0.015;

    /** Each with its W at J2000, less the 176.630° of IAU 2000, which the later models keep. */
    private static final Map<String, Double> OLD_DEG = Map.of("IAU 1991", 0.238, "IAU 1994", 0.271);

    private PrimeMeridian() {}

    /** How far to the east a field must be moved, after the reference longitude of its header has been applied. */
    static double of(Path file, double referenceDeg, GravityField field, Consumer<String> notes) {
        GravityField modern = GravityField.builtIn(3);
        Complex bulge = modern.term(2, 2).divide(field.term(2, 2));
        if (!(Math.abs(bulge.abs() - 1) < 0.02)) {
            // An idealised field has no Tharsis to tell by.
            return 0;
        }
        double offsetDeg = Math.toDegrees(bulge.getArgument()) / 2;
        // The bulge looks the same after half a turn, and the terms of order 3 do not.
        if (field.degree() >= 3
                && modern.term(3, 3)
                                .divide(field.term(3, 3))
                                .multiply(new Complex(0, -3 * Math.toRadians(offsetDeg)).exp())
                                .getReal()
                        < 0) {
            offsetDeg += 180;
        }
        if (Math.abs(offsetDeg) < 2 * TOLERANCE_DEG) {
            return 0;
        }
        for (Map.Entry<String, Double> old : OLD_DEG.entrySet()) {
            if (Math.abs(offsetDeg - old.getValue()) < TOLERANCE_DEG) {
                notes.accept(file.getFileName() + " counts longitude from the prime meridian of " + old.getKey()
                        + ", and was turned by " + old.getValue() + "° to today's.");
                return old.getValue();
            }
        }
        throw new InputException(
                file,
                "with its reference longitude of " + Digits.fixed(referenceDeg, 3) + "°, the field lies "
                        + Digits.fixed(offsetDeg, 3)
                        + "° west of Mars's in the IAU frame; if that is its frame, put "
                        + Digits.fixed(referenceDeg + offsetDeg, 3)
                        + " as the seventh number of its header");
    }
}
