package dragpass.session;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the views across passes show.
 *
 * @param passes the numbers of the passes in view; null for all
 * @param mapPasses the map's own range; null to follow {@code passes}, or else to choose a few days
 * @param byDays whether the range sliders count days rather than passes
 * @param wave the wave number in view; 0 for waves 1 and 2 together
 * @param filtered whether the plots keep to the passes that the list's filter leaves
 * @param comparedWith another analyst's session file, or null
 */
public record CampaignDisplay(
        @Nullable Range passes,
        @Nullable Range mapPasses,
        boolean byDays,
        MapDisplay map,
        Trend trend,
        int wave,
        Predictor predictor,
        @Internal FieldDisplay field,
        @Internal boolean filtered,
        @Internal @Nullable Path comparedWith) {
    public static final CampaignDisplay INITIAL = new CampaignDisplay(
            null,
            null,
            false,
            MapDisplay.INITIAL,
            new Trend("density_kg_km3", "altitude_km", "pass", true, false, true),
            0,
            Predictor.PERSISTENCE);

    public CampaignDisplay {
        if (wave < 0 || wave > CampaignChoices.HIGHEST_WAVE) {
            throw new IllegalArgumentException("there is no wave " + wave);
        }
    }

    public CampaignDisplay(
            @Nullable Range passes,
            @Nullable Range mapPasses,
            boolean byDays,
            MapDisplay map,
            Trend trend,
            int wave,
            Predictor predictor) {
        this(passes, mapPasses, byDays, map, trend, wave, predictor, FieldDisplay.INITIAL, false, null);
    }

    /**
     * Two results against a third. Each is named by its column in {@code passes.csv}.
     *
     * @param against may also be {@link #TIME}
     * @param colour what the points are coloured by, named as {@code against} is; null for one colour
     * @param altitudeKm where density, scale height and temperature are taken; null for each pass's periapsis
     * @param bins how many equal parts of the horizontal axis are averaged; 0 for none
     */
    public record Trend(
            String upper,
            String lower,
            String against,
            boolean errorBars,
            boolean regression,
            boolean logDensity,
            @Internal @Nullable String colour,
            @Internal @Nullable Double altitudeKm,
            @Internal int bins) {
        public static final String TIME = "periapsis_utc";

        public Trend {
            if (altitudeKm != null && !(altitudeKm >= 50 && altitudeKm <= 2000)) {
                throw new IllegalArgumentException("the altitude must be from 50 to 2000 km");
            }
            if (bins < 0 || bins > 200) {
                throw new IllegalArgumentException("there can be from 0 to 200 bins");
            }
        }

        public Trend(
                String upper, String lower, String against, boolean errorBars, boolean regression, boolean logDensity) {
            this(upper, lower, against, errorBars, regression, logDensity, null, null, 0);
        }

        public Trend withColumns(String otherUpper, String otherLower, String otherAgainst) {
            return new Trend(
                    otherUpper, otherLower, otherAgainst, errorBars, regression, logDensity, colour, altitudeKm, bins);
        }

        public Trend withMarks(boolean bars, boolean line, boolean log) {
            return new Trend(upper, lower, against, bars, line, log, colour, altitudeKm, bins);
        }

        @Internal
        public Trend withColour(@Nullable String value) {
            return new Trend(upper, lower, against, errorBars, regression, logDensity, value, altitudeKm, bins);
        }

        @Internal
        public Trend withAltitudeKm(@Nullable Double value) {
            return new Trend(upper, lower, against, errorBars, regression, logDensity, colour, value, bins);
        }

        @Internal
        public Trend withBins(int value) {
            return new Trend(upper, lower, against, errorBars, regression, logDensity, colour, altitudeKm, value);
        }
    }

    /** The ways to predict the next pass. */
    public enum Predictor {
        PERSISTENCE("Persistence"),
        WAVES("Wave model"),
        REFERENCE("Scaled reference"),
        /** It takes seconds, so it is worked out only on request. */
        FIELD("Field");

        /** Those that the tables of a reduction have. */
        @Internal
        public static final List<Predictor> QUICK = List.of(PERSISTENCE, WAVES, REFERENCE);

        private final String label;

        Predictor(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public boolean shows(int pass) {
        return passes == null || passes.contains(pass);
    }

    /** Limits every figure across passes, the map included. */
    public CampaignDisplay withPasses(@Nullable Range value) {
        return new CampaignDisplay(value, null, byDays, map, trend, wave, predictor, field, filtered, comparedWith);
    }

    public CampaignDisplay withMapPasses(@Nullable Range value) {
        return new CampaignDisplay(passes, value, byDays, map, trend, wave, predictor, field, filtered, comparedWith);
    }

    public CampaignDisplay withByDays(boolean value) {
        return new CampaignDisplay(
                passes, mapPasses, value, map, trend, wave, predictor, field, filtered, comparedWith);
    }

    public CampaignDisplay withMap(UnaryOperator<MapDisplay> change) {
        return new CampaignDisplay(
                passes, mapPasses, byDays, change.apply(map), trend, wave, predictor, field, filtered, comparedWith);
    }

    public CampaignDisplay withTrend(UnaryOperator<Trend> change) {
        return new CampaignDisplay(
                passes, mapPasses, byDays, map, change.apply(trend), wave, predictor, field, filtered, comparedWith);
    }

    public CampaignDisplay withWave(int value) {
        return new CampaignDisplay(
                passes, mapPasses, byDays, map, trend, value, predictor, field, filtered, comparedWith);
    }

    public CampaignDisplay withPredictor(Predictor value) {
        return new CampaignDisplay(passes, mapPasses, byDays, map, trend, wave, value, field, filtered, comparedWith);
    }

    @Internal
    public CampaignDisplay withField(UnaryOperator<FieldDisplay> change) {
        return new CampaignDisplay(
                passes, mapPasses, byDays, map, trend, wave, predictor, change.apply(field), filtered, comparedWith);
    }

    @Internal
    public CampaignDisplay withFiltered(boolean value) {
        return new CampaignDisplay(passes, mapPasses, byDays, map, trend, wave, predictor, field, value, comparedWith);
    }

    @Internal
    public CampaignDisplay withComparedWith(@Nullable Path file) {
        return new CampaignDisplay(
                passes,
                mapPasses,
                byDays,
                map,
                trend,
                wave,
                predictor,
                field,
                filtered,
                file == null ? null : file.toAbsolutePath().normalize());
    }
}
