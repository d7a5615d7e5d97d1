package dragpass.session;

import dragpass.numeric.Range;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the views across passes show.
 *
 * @param passes the numbers of the passes in view; null for all
 * @param mapPasses the map's own range; null to follow {@code passes}, or else to choose a few days
 * @param byDays whether the range sliders count days rather than passes
 * @param wave the wave number in view; 0 for waves 1 and 2 together
 */
public record CampaignDisplay(
        @Nullable Range passes,
        @Nullable Range mapPasses,
        boolean byDays,
        MapDisplay map,
        Trend trend,
        int wave,
        Predictor predictor) {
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

    /**
     * Two results against a third. Each is named by its column in {@code passes.csv}.
     *
     * @param against may also be {@link #TIME}
     */
    public record Trend(
            String upper, String lower, String against, boolean errorBars, boolean regression, boolean logDensity) {
        public static final String TIME = "periapsis_utc";

        public Trend withColumns(String otherUpper, String otherLower, String otherAgainst) {
            return new Trend(otherUpper, otherLower, otherAgainst, errorBars, regression, logDensity);
        }

        public Trend withMarks(boolean bars, boolean line, boolean log) {
            return new Trend(upper, lower, against, bars, line, log);
        }
    }

    /** The ways to predict the next pass. */
    public enum Predictor {
        PERSISTENCE("Persistence"),
        WAVES("Wave model"),
        REFERENCE("Scaled reference");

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
        return new CampaignDisplay(value, null, byDays, map, trend, wave, predictor);
    }

    public CampaignDisplay withMapPasses(@Nullable Range value) {
        return new CampaignDisplay(passes, value, byDays, map, trend, wave, predictor);
    }

    public CampaignDisplay withByDays(boolean value) {
        return new CampaignDisplay(passes, mapPasses, value, map, trend, wave, predictor);
    }

    public CampaignDisplay withMap(UnaryOperator<MapDisplay> change) {
        return new CampaignDisplay(passes, mapPasses, byDays, change.apply(map), trend, wave, predictor);
    }

    public CampaignDisplay withTrend(UnaryOperator<Trend> change) {
        return new CampaignDisplay(passes, mapPasses, byDays, map, change.apply(trend), wave, predictor);
    }

    public CampaignDisplay withWave(int value) {
        return new CampaignDisplay(passes, mapPasses, byDays, map, trend, value, predictor);
    }

    public CampaignDisplay withPredictor(Predictor value) {
        return new CampaignDisplay(passes, mapPasses, byDays, map, trend, wave, value);
    }
}
