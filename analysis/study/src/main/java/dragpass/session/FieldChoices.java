package dragpass.session;

import dragpass.api.Internal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The distances over which the field of density is smooth. Each is null to be learned from the data.
 *
 * @param latitudeDeg of the zonal mean, as are the next two
 * @param waveTimeDays how long a wave keeps its size and its drift
 * @param localTimeH used only where the data span the local times, and likewise the season
 */
@Internal
public record FieldChoices(
        @Nullable Double latitudeDeg,
        @Nullable Double altitudeKm,
        @Nullable Double timeDays,
        @Nullable Double waveLatitudeDeg,
        @Nullable Double waveTimeDays,
        @Nullable Double localTimeH,
        @Nullable Double seasonDeg) {
    public static final FieldChoices LEARNED = new FieldChoices(null, null, null, null, null, null, null);

    public FieldChoices {
        Setting.LATITUDE.require(latitudeDeg);
        Setting.ALTITUDE.require(altitudeKm);
        Setting.TIME.require(timeDays);
        Setting.WAVE_LATITUDE.require(waveLatitudeDeg);
        Setting.WAVE_TIME.require(waveTimeDays);
        Setting.LOCAL_TIME.require(localTimeH);
        Setting.SEASON.require(seasonDeg);
    }

    /** The scales that can be set. */
    public enum Setting {
        LATITUDE("Latitude", "°", 2, 400),
        ALTITUDE("Altitude", "km", 3, 1000),
        TIME("Time", "days", 1, 2000),
        WAVE_LATITUDE("Wave latitude", "°", 2, 400),
        WAVE_TIME("Wave time", "days", 1, 500),
        LOCAL_TIME("Local time", "h", 1, 48),
        SEASON("Season", "°", 5, 720);

        private final String label;
        private final String unit;
        private final int least;
        private final int most;

        Setting(String label, String unit, int least, int most) {
            this.label = label;
            this.unit = unit;
            this.least = least;
            this.most = most;
        }

        public String label() {
            return label;
        }

        public String unit() {
            return unit;
        }

        /** A number with this scale's unit. */
        public String withUnit(String number) {
            return number + (unit.equals("°") ? "" : " ") + unit;
        }

        private void require(@Nullable Double value) {
            if (value != null && !(value >= least && value <= most)) {
                throw new IllegalArgumentException("the field's " + label.toLowerCase(Locale.ROOT)
                        + " scale must be from " + least + " to " + withUnit(String.valueOf(most)));
            }
        }
    }

    public @Nullable Double get(Setting setting) {
        return switch (setting) {
            case LATITUDE -> latitudeDeg;
            case ALTITUDE -> altitudeKm;
            case TIME -> timeDays;
            case WAVE_LATITUDE -> waveLatitudeDeg;
            case WAVE_TIME -> waveTimeDays;
            case LOCAL_TIME -> localTimeH;
            case SEASON -> seasonDeg;
        };
    }

    public FieldChoices with(Setting setting, @Nullable Double value) {
        return new FieldChoices(
                setting == Setting.LATITUDE ? value : latitudeDeg,
                setting == Setting.ALTITUDE ? value : altitudeKm,
                setting == Setting.TIME ? value : timeDays,
                setting == Setting.WAVE_LATITUDE ? value : waveLatitudeDeg,
                setting == Setting.WAVE_TIME ? value : waveTimeDays,
                setting == Setting.LOCAL_TIME ? value : localTimeH,
                setting == Setting.SEASON ? value : seasonDeg);
    }
}
