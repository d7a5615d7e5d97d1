package dragpass.session;

import dragpass.api.Internal;
import dragpass.numeric.Digits;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How the results across passes are worked out.
 *
 * @param scaleHeightKm used for a pass that has no good one of its own
 * @param corridor null for those that the campaign declares, if any
 */
public record CampaignChoices(
        double scaleHeightKm,
        Waves waves,
        Reference reference,
        Outlook outlook,
        @Nullable Corridor corridor,
        @Internal FieldChoices field) {
    public static final int HIGHEST_WAVE = 5;
    public static final CampaignChoices INITIAL = new CampaignChoices(
            8, new Waves(HIGHEST_WAVE, 12, 3, false), new Reference(null, 0), new Outlook(6, 0, 10, null), null);

    public CampaignChoices {
        require("the scale height", scaleHeightKm, 2, 100, " km");
    }

    public CampaignChoices(
            double scaleHeightKm, Waves waves, Reference reference, Outlook outlook, @Nullable Corridor corridor) {
        this(scaleHeightKm, waves, reference, outlook, corridor, FieldChoices.LEARNED);
    }

    /**
     * Each fit takes {@code passes} or {@code days}, whichever is more.
     *
     * @param highest the highest wave number that is tried
     * @param drifting whether each wave moves within a fit, at the rate that the neighbouring fits show
     */
    public record Waves(int highest, int passes, double days, boolean drifting) {
        public Waves {
            require("the highest wave", highest, 1, HIGHEST_WAVE, "");
            require("the passes in a fit", passes, 6, 200, "");
            require("the span of a fit", days, 1, 30, " days");
        }
    }

    /**
     * The reference atmosphere.
     *
     * @param offsetKm added to the file's altitudes, to put them on the datum of the passes
     */
    public record Reference(@Nullable Path file, double offsetKm) {
        public Reference {
            file = file == null ? null : file.toAbsolutePath().normalize();
            require("the altitude offset", offsetKm, -50, 50, " km");
        }
    }

    /**
     * What is assumed of the next pass.
     *
     * @param passes how many recent passes are averaged
     * @param altitudeChangeKm of periapsis by the next pass, without a manoeuvre
     * @param worthPercent the fall in the chance of leaving the corridor that is worth a manoeuvre
     * @param periodH for passes without orbital elements; null to take it from their spacing
     */
    public record Outlook(
            int passes,
            double altitudeChangeKm,
            double worthPercent,
            @Nullable Double periodH) {
        public Outlook {
            require("the passes averaged", passes, 1, 50, "");
            require("the change of periapsis", altitudeChangeKm, -20, 20, " km");
            require("the gain worth a manoeuvre", worthPercent, 1, 90, "%");
            if (periodH != null) {
                require("the period", periodH, 1, 200, " h");
            }
        }
    }

    private static void require(String name, double value, int least, int most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + Digits.fixed(least, 0) + " to " + most + unit);
        }
    }

    public CampaignChoices withScaleHeightKm(double value) {
        return new CampaignChoices(value, waves, reference, outlook, corridor, field);
    }

    public CampaignChoices withWaves(Waves value) {
        return new CampaignChoices(scaleHeightKm, value, reference, outlook, corridor, field);
    }

    public CampaignChoices withReference(Reference value) {
        return new CampaignChoices(scaleHeightKm, waves, value, outlook, corridor, field);
    }

    public CampaignChoices withOutlook(Outlook value) {
        return new CampaignChoices(scaleHeightKm, waves, reference, value, corridor, field);
    }

    public CampaignChoices withCorridor(@Nullable Corridor value) {
        return new CampaignChoices(scaleHeightKm, waves, reference, outlook, value, field);
    }

    @Internal
    public CampaignChoices withField(FieldChoices value) {
        return new CampaignChoices(scaleHeightKm, waves, reference, outlook, corridor, value);
    }
}
