package dragpass.session;

import dragpass.energy.DragPath;
import dragpass.energy.EnergyLoss;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** What the analyst chose for the exosphere, and for density from energy loss. */
public record ExosphereChoices(Energy energy, Level level, Flux flux, Heights heights, Rhythm rhythm) {
    public static final ExosphereChoices INITIAL = new ExosphereChoices(
            new Energy(10, EnergyLoss.USUAL_SIGMA_PERCENT),
            new Level(null, null, 3),
            new Flux(null, 100, false),
            new Heights(HeightSource.MEASURED, null, null),
            new Rhythm(26, new Range(10, 60), null, null));

    /** The assumptions of the energy method. */
    public record Energy(double assumedScaleHeightKm, double lossSigmaPercent) {
        public Energy {
            require("the assumed scale height", assumedScaleHeightKm, DragPath.SCALE_HEIGHTS_KM, " km");
            require("the sigma of the energy loss", lossSigmaPercent, new Range(0, 100), "%");
        }
    }

    /**
     * How densities are brought to one altitude.
     *
     * @param altitudeKm null for the series' median altitude, to the nearest 5 km
     * @param scaleHeightKm for rows that have none; null for the model's profile
     * @param reachScaleHeights rows further from that altitude are left out
     */
    public record Level(
            @Nullable Double altitudeKm, @Nullable Double scaleHeightKm, double reachScaleHeights) {
        public Level {
            require("the reference altitude", altitudeKm, new Range(50, 2000), " km");
            require("the scale height", scaleHeightKm, new Range(1, 500), " km");
            require("the reach", reachScaleHeights, new Range(0, 20), " scale heights");
        }
    }

    /**
     * Where F10.7 comes from.
     *
     * @param file a CelesTrak space weather file
     * @param constantSfu what drives the model without one
     */
    public record Flux(@Nullable Path file, double constantSfu, boolean rejectBursts) {
        public Flux {
            require("F10.7", constantSfu, new Range(50, 400), " sfu");
        }
    }

    /** Which scale height gives the temperature. */
    public enum HeightSource {
        /** The series' own, or else the gradient. */
        MEASURED,
        /** The fall of density with altitude among neighbouring rows. */
        GRADIENT,
        CROSSING
    }

    /**
     * How scale height and temperature are found.
     *
     * @param trialsKm the least and greatest scale height of the crossing profiles; null for the papers'
     * @param molecularMassDa null for the model's
     */
    public record Heights(
            HeightSource source,
            @Nullable Range trialsKm,
            @Nullable Double molecularMassDa) {
        public Heights {
            if (trialsKm != null) {
                require("a trial scale height", trialsKm.from(), DragPath.SCALE_HEIGHTS_KM, " km");
                require("a trial scale height", trialsKm.to(), DragPath.SCALE_HEIGHTS_KM, " km");
                require("the spread of the trial scale heights", trialsKm.length(), DragPath.SCALE_HEIGHTS_KM, " km");
            }
            require("the molecular mass", molecularMassDa, new Range(1, 50), " Da");
        }
    }

    /**
     * How the series is searched for the Sun's influence.
     *
     * @param firstDay of the rows that are used, such as 2003-05-23; null for no limit
     */
    public record Rhythm(
            double runningMeanDays,
            Range periodsDays,
            @Nullable String firstDay,
            @Nullable String lastDay) {
        public Rhythm {
            require("the running mean", runningMeanDays, new Range(1, 1000), " days");
            require("a period", periodsDays.from(), new Range(2, 2000), " days");
            require("a period", periodsDays.to(), new Range(2, 2000), " days");
            if (periodsDays.length() == 0) {
                throw new IllegalArgumentException("the longest period must exceed the shortest");
            }
            if (day(firstDay, LocalDate.MIN).isAfter(day(lastDay, LocalDate.MAX))) {
                throw new IllegalArgumentException("the last day must not come before the first");
            }
        }

        public boolean includes(LocalDate day) {
            return !day.isBefore(day(firstDay, LocalDate.MIN)) && !day.isAfter(day(lastDay, LocalDate.MAX));
        }

        private static LocalDate day(@Nullable String text, LocalDate otherwise) {
            try {
                return text == null ? otherwise : LocalDate.parse(text);
            } catch (DateTimeParseException unreadable) {
                throw new IllegalArgumentException(
                        "write a day as year-month-day, such as 2003-05-23, not \"" + text + "\"", unreadable);
            }
        }
    }

    private static void require(String what, @Nullable Double value, Range allowed, String unit) {
        if (value != null && !allowed.contains(value)) {
            throw new IllegalArgumentException(what + " must be from " + Words.range(allowed, 0) + unit);
        }
    }

    public ExosphereChoices withEnergy(Energy value) {
        return new ExosphereChoices(value, level, flux, heights, rhythm);
    }

    public ExosphereChoices withLevel(Level value) {
        return new ExosphereChoices(energy, value, flux, heights, rhythm);
    }

    public ExosphereChoices withFlux(Flux value) {
        return new ExosphereChoices(energy, level, value, heights, rhythm);
    }

    public ExosphereChoices withHeights(Heights value) {
        return new ExosphereChoices(energy, level, flux, value, rhythm);
    }

    public ExosphereChoices withRhythm(Rhythm value) {
        return new ExosphereChoices(energy, level, flux, heights, value);
    }
}
