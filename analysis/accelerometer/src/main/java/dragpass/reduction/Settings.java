package dragpass.reduction;

import dragpass.aero.BuiltIn;
import dragpass.bias.BiasModel;
import dragpass.density.Smoothing;
import dragpass.fit.Mapping;
import dragpass.numeric.Digits;
import dragpass.spacecraft.Uncertainties;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a pass is reduced, apart from where its windows lie.
 *
 * @param residualBias whether a bias is fitted to an archived profile too, though the archive has removed one already
 * @param molecularMassDa turns scale height into temperature
 */
public record Settings(
        BiasModel biasModel,
        boolean residualBias,
        Removals removals,
        Smoothings smoothings,
        Mapping.Gradients mapping,
        Vehicle vehicle,
        double molecularMassDa,
        Clock clock) {

    /** The molecular mass is the one that reproduces the Odyssey paper's temperatures. */
    public static final Settings DEFAULT = new Settings(
            BiasModel.LINEAR,
            false,
            new Removals(true, true, true),
            new Smoothings(Smoothing.MEAN_7_S, Smoothing.MEAN_39_S, Series.UNSMOOTHED),
            Mapping.Gradients.DENSITY_AND_SCALE_HEIGHT,
            Vehicle.AS_READ,
            43.49);

    public Settings {
        if (!(molecularMassDa >= 1 && molecularMassDa <= 50)) {
            throw new IllegalArgumentException("the molecular mass must be from 1 to 50 Da, not " + molecularMassDa);
        }
    }

    public Settings(
            BiasModel biasModel,
            boolean residualBias,
            Removals removals,
            Smoothings smoothings,
            Mapping.Gradients mapping,
            Vehicle vehicle,
            double molecularMassDa) {
        this(biasModel, residualBias, removals, smoothings, mapping, vehicle, molecularMassDa, Clock.TRUE);
    }

    /**
     * How the clock of raw telemetry stands to that of the orbit.
     *
     * @param offsetS is added to every time stamp
     */
    public record Clock(double offsetS, double sigmaS) {
        public static final Clock TRUE = new Clock(0, 0);

        public Clock {
            if (!(Math.abs(offsetS) <= 120)) {
                throw new IllegalArgumentException("the clock offset must be from -120 to 120 s, not " + offsetS);
            }
            if (!(sigmaS >= 0 && sigmaS <= 30)) {
                throw new IllegalArgumentException(
                        "the sigma of the clock offset must be from 0 to 30 s, not " + sigmaS);
            }
        }
    }

    /** Which corrections are applied. */
    public record Removals(boolean centripetal, boolean angular, boolean thruster) {}

    /** The density series that the fits can use. */
    public enum Series {
        UNSMOOTHED,
        SHORTER,
        LONGER
    }

    /** The two smoothed series, and which of the three is fitted. */
    public record Smoothings(Smoothing shorter, Smoothing longer, Series fitted) {}

    /**
     * Values that replace those of the input; null keeps the input's.
     *
     * @param coefficient one constant in place of the aerodynamic table
     * @param builtIn an approximate table in place of the input's
     */
    public record Vehicle(
            @Nullable Double massKg,
            @Nullable Double areaM2,
            @Nullable Double coefficient,
            @Nullable Path aeroTable,
            @Nullable BuiltIn builtIn,
            Uncertainties uncertainties) {
        public static final Vehicle AS_READ = new Vehicle(null, null, null, null);

        public Vehicle {
            requireWithin("mass", massKg, 0.1, 1e6, " kg");
            requireWithin("area", areaM2, 1e-3, 1e4, " m²");
            requireWithin("coefficient", coefficient, 0.05, 10, "");
            if (coefficient != null && aeroTable != null) {
                throw new IllegalArgumentException("give a coefficient or an aerodynamic table, not both");
            }
            if (builtIn != null && (coefficient != null || aeroTable != null)) {
                throw new IllegalArgumentException(
                        "a built-in table takes the place of a coefficient or another table");
            }
            // Older sessions state none.
            uncertainties = Objects.requireNonNullElse(uncertainties, Uncertainties.UNSTATED);
        }

        public Vehicle(
                @Nullable Double massKg,
                @Nullable Double areaM2,
                @Nullable Double coefficient,
                @Nullable Path aeroTable) {
            this(massKg, areaM2, coefficient, aeroTable, null, Uncertainties.UNSTATED);
        }

        public Vehicle withMassKg(@Nullable Double value) {
            return new Vehicle(value, areaM2, coefficient, aeroTable, builtIn, uncertainties);
        }

        public Vehicle withAreaM2(@Nullable Double value) {
            return new Vehicle(massKg, value, coefficient, aeroTable, builtIn, uncertainties);
        }

        /** This and the next two replace each other. */
        public Vehicle withCoefficient(@Nullable Double value) {
            return new Vehicle(massKg, areaM2, value, null, null, uncertainties);
        }

        public Vehicle withTable(@Nullable Path value) {
            return new Vehicle(massKg, areaM2, null, value, null, uncertainties);
        }

        public Vehicle withBuiltIn(@Nullable BuiltIn value) {
            return new Vehicle(massKg, areaM2, null, null, value, uncertainties);
        }

        public Vehicle withUncertainties(Uncertainties value) {
            return new Vehicle(massKg, areaM2, coefficient, aeroTable, builtIn, value);
        }

        private static void requireWithin(String name, @Nullable Double value, double least, double most, String unit) {
            if (value != null && !(value >= least && value <= most)) {
                throw new IllegalArgumentException("the " + name + " must be from " + Digits.significant(least, 1)
                        + " to " + Digits.fixed(most, 0) + unit + ", not " + value);
            }
        }
    }

    public Settings withBiasModel(BiasModel value) {
        return new Settings(value, residualBias, removals, smoothings, mapping, vehicle, molecularMassDa, clock);
    }

    public Settings withResidualBias(boolean value) {
        return new Settings(biasModel, value, removals, smoothings, mapping, vehicle, molecularMassDa, clock);
    }

    public Settings withRemovals(Removals value) {
        return new Settings(biasModel, residualBias, value, smoothings, mapping, vehicle, molecularMassDa, clock);
    }

    public Settings withSmoothings(Smoothings value) {
        return new Settings(biasModel, residualBias, removals, value, mapping, vehicle, molecularMassDa, clock);
    }

    public Settings withMapping(Mapping.Gradients value) {
        return new Settings(biasModel, residualBias, removals, smoothings, value, vehicle, molecularMassDa, clock);
    }

    public Settings withVehicle(Vehicle value) {
        return new Settings(biasModel, residualBias, removals, smoothings, mapping, value, molecularMassDa, clock);
    }

    public Settings withMolecularMassDa(double value) {
        return new Settings(biasModel, residualBias, removals, smoothings, mapping, vehicle, value, clock);
    }

    public Settings withClock(Clock value) {
        return new Settings(biasModel, residualBias, removals, smoothings, mapping, vehicle, molecularMassDa, value);
    }
}
