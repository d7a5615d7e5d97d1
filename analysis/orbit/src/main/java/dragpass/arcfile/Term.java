package dragpass.arcfile;

import java.util.Locale;

/** A part of the model that can be switched off. All are on unless they are. */
public enum Term {
    DRAG("Drag"),
    SUN("Sun's gravity"),
    TIDE("Solid tide"),
    SOLAR_RADIATION("Solar radiation"),
    ALBEDO("Mars albedo"),
    HEAT("Mars heat"),
    TROPOSPHERE("Troposphere"),
    RELATIVITY("Relativistic delay"),
    THREE_WAY("Three-way Doppler"),
    RANGE("Range"),
    EDITING("Outlier editing"),
    PLANETS("Planets' gravity"),
    MOONS("Phobos, Deimos"),
    RADIATION_MAP("Map of Mars's light"),
    STATION_TIDES("Station tides"),
    WEATHER("Station weather"),
    PLANET_DELAY("Planets' delay"),
    ONE_WAY("One-way Doppler"),
    THREE_WAY_RANGE("Three-way range"),
    LIMB("Limb editing"),
    VARIANTS("Model sigma");

    private final String label;

    Term(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** As arc files, sessions and the command line have it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
