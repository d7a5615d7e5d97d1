package dragpass.session;

import dragpass.api.Internal;
import dragpass.calibration.Calibration;
import java.util.function.Function;

/**
 * Which parts of the campaign's calibration are used, and which are held at the values that they had.
 *
 * @param frozen the values of the parts that are frozen; null in it means that nothing stood out when they were
 */
@Internal
public record InstrumentChoices(Use bias, Use thrust, Use noise, Calibration frozen) {
    public static final InstrumentChoices INITIAL =
            new InstrumentChoices(Use.FITTED, Use.FITTED, Use.FITTED, Calibration.NONE);

    /** The parts of a calibration. */
    public enum Part {
        BIAS,
        THRUST,
        NOISE
    }

    /** How one part is used. */
    public enum Use {
        /** Anew whenever the passes change. */
        FITTED,
        FROZEN,
        OFF
    }

    public Use use(Part part) {
        return switch (part) {
            case BIAS -> bias;
            case THRUST -> thrust;
            case NOISE -> noise;
        };
    }

    public boolean fitsAny() {
        return bias == Use.FITTED || thrust == Use.FITTED || noise == Use.FITTED;
    }

    /** A part that becomes frozen keeps what has been fitted so far. */
    public InstrumentChoices with(Part part, Use use, Calibration fitted) {
        Calibration kept = use != Use.FROZEN ? Calibration.NONE : use(part) == Use.FROZEN ? frozen : fitted;
        return new InstrumentChoices(
                part == Part.BIAS ? use : bias,
                part == Part.THRUST ? use : thrust,
                part == Part.NOISE ? use : noise,
                mixed(other -> other == part ? kept : frozen));
    }

    /** The calibration in force. */
    public Calibration applyTo(Calibration fitted) {

        return mixed(part -> switch (use(part)) {
            case FITTED -> fitted;
            case FROZEN -> frozen;
            case OFF -> Calibration.NONE;
        });
    }

    private static Calibration mixed(Function<Part, Calibration> source) {
        return new Calibration(
                source.apply(Part.BIAS).bias(),
                source.apply(Part.THRUST).thrust(),
                source.apply(Part.NOISE).noise());
    }
}
