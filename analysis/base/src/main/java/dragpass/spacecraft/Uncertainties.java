package dragpass.spacecraft;

import dragpass.numeric.Digits;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One sigma of each thing that a reduction must assume, and that its data cannot check. Null is unstated, and falls back
 * from the settings to spacecraft.json to {@link Term#usual}.
 *
 * @param coefficientPercent of the whole table, as one factor
 * @param transitionPercent of the coefficient's fall through transitional flow
 * @param scaleFactorPercent of the accelerometer
 * @param altitudeKm of the trajectory
 * @param windMS along the track, about air that turns with the planet
 */
public record Uncertainties(
        @Nullable Double coefficientPercent,
        @Nullable Double transitionPercent,
        @Nullable Double areaPercent,
        @Nullable Double massPercent,
        @Nullable Double scaleFactorPercent,
        @Nullable Double altitudeKm,
        @Nullable Double windMS) {
    public static final Uncertainties UNSTATED = of(term -> null);

    /** Each of them, with its key in spacecraft.json. docs/errors.md gives the reasons for the usual values. */
    public enum Term {
        COEFFICIENT("coefficient_sigma_percent", "Coefficient", "%", 10, 100),
        TRANSITION("transition_sigma_percent", "Transitional fall", "%", 30, 200),
        AREA("area_sigma_percent", "Area", "%", 2, 100),
        MASS("mass_sigma_percent", "Mass", "%", 1, 100),
        SCALE_FACTOR("scale_factor_sigma_percent", "Scale factor", "%", 0.1, 100),
        ALTITUDE("altitude_sigma_km", "Altitude", "km", 0.1, 10),
        WIND("wind_sigma_m_s", "Wind", "m/s", 100, 1000);

        private final String key;
        private final String label;
        private final String unit;
        private final double usual;
        private final double most;

        Term(String key, String label, String unit, double usual, double most) {
            this.key = key;
            this.label = label;
            this.unit = unit;
            this.usual = usual;
            this.most = most;
        }

        public String key() {
            return key;
        }

        public String label() {
            return label;
        }

        public String unit() {
            return unit;
        }

        public double usual() {
            return usual;
        }

        public double most() {
            return most;
        }

        private void check(@Nullable Double sigma) {
            if (sigma != null && !(sigma >= 0 && sigma <= most)) {
                throw new IllegalArgumentException("the sigma of the " + label.toLowerCase(Locale.ROOT)
                        + " must be from 0 to " + Digits.fixed(most, 0) + " " + unit + ", not " + sigma);
            }
        }
    }

    public Uncertainties {
        Term.COEFFICIENT.check(coefficientPercent);
        Term.TRANSITION.check(transitionPercent);
        Term.AREA.check(areaPercent);
        Term.MASS.check(massPercent);
        Term.SCALE_FACTOR.check(scaleFactorPercent);
        Term.ALTITUDE.check(altitudeKm);
        Term.WIND.check(windMS);
    }

    public static Uncertainties of(Function<Term, @Nullable Double> sigma) {
        return new Uncertainties(
                sigma.apply(Term.COEFFICIENT),
                sigma.apply(Term.TRANSITION),
                sigma.apply(Term.AREA),
                sigma.apply(Term.MASS),
                sigma.apply(Term.SCALE_FACTOR),
                sigma.apply(Term.ALTITUDE),
                sigma.apply(Term.WIND));
    }

    public @Nullable Double stated(Term term) {
        return switch (term) {
            case COEFFICIENT -> coefficientPercent;
            case TRANSITION -> transitionPercent;
            case AREA -> areaPercent;
            case MASS -> massPercent;
            case SCALE_FACTOR -> scaleFactorPercent;
            case ALTITUDE -> altitudeKm;
            case WIND -> windMS;
        };
    }

    /** The stated sigma, or else the usual one. */
    public double get(Term term) {
        Double sigma = stated(term);
        return sigma == null ? term.usual() : sigma;
    }

    public Uncertainties with(Term changed, @Nullable Double sigma) {
        return of(term -> term == changed ? sigma : stated(term));
    }

    /** These, with the others wherever these are unstated. */
    public Uncertainties or(Uncertainties others) {
        return of(term -> stated(term) == null ? others.stated(term) : stated(term));
    }
}
