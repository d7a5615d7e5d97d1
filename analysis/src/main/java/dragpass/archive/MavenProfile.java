package dragpass.archive;

import dragpass.files.InputException;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.DensityCeiling;
import dragpass.table.Folder;
import dragpass.table.Sampling;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.Track;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the table of a MAVEN accelerometer level-3 profile into a pass. */
final class MavenProfile {
    /** For a table that has lost its label. Early versions have only the first 8 or 10. */
    private static final List<String> USUAL_HEADERS = List.of(
            "Seconds from Periapsis (s)",
            "Areodetic Latitude (deg)",
            "Longitude (deg)",
            "True Local Solar Time (h)",
            "Solar Zenith Angle (deg)",
            "Areodetic Altitude (km)",
            "99-sec Density (kg/km3)",
            "Sigma 99-sec Density (kg/km3)",
            "1-sec Density (kg/km3)",
            "Sigma 1-sec Density (kg/km3)",
            "Spacecraft Mass (kg)",
            "Bias Noise 1-sigma (kg/km3)");

    private static final Pattern ORBIT = Pattern.compile("(?:^|[-_])p([0-9]{3,6})(?![0-9])");
    private static final Pattern DATE = Pattern.compile("_([0-9]{8})_");
    private static final double SOLAR_HOUR_S = 3698.97;

    private final Path file;
    private final @Nullable Pds4Label label;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    MavenProfile(Path file, @Nullable Pds4Label label) {
        this.file = file;
        this.label = label;
    }

    private Column column(String name, Unit unit, double least, double greatest, String... otherNames) {
        Column column = Column.number(name, unit)
                .or(otherNames)
                .within(least, greatest)
                .missing(label == null ? Double.NaN : label.missingConstant(name));
        columns.add(column);
        return column;
    }

    Reading read(List<Path> files) {
        Column time = column("Seconds from Periapsis", Unit.S, -20_000, 20_000, "Time from Periapsis");
        Column latitude = column("Areodetic Latitude", Unit.DEG, -90, 90, "Latitude");
        Column longitude = column("Longitude", Unit.DEG, -180, 360);
        Column localTime = column("True Local Solar Time", Unit.H, 0, 24, "Local Solar Time");
        Column zenith = column("Solar Zenith Angle", Unit.DEG, 0, 180);
        Column altitude = column("Areodetic Altitude", Unit.KM, 40, 5000, "Altitude");
        Column mean = column("99-sec Density", Unit.KG_KM3, -50, 1e5, "Density");
        Column meanSigma = column("Sigma 99-sec Density", Unit.KG_KM3, 0, 1e5, "Sigma Density");
        Column single = column("1-sec Density", Unit.KG_KM3, -50, 1e5);
        Column singleSigma = column("Sigma 1-sec Density", Unit.KG_KM3, 0, 1e5);
        Column mass = column("Spacecraft Mass", Unit.KG, 100, 5000);

        int orbit = orbit();
        Table asWritten = Table.readUnder(label == null ? USUAL_HEADERS : label.headers(), file, columns);
        checkLayout(asWritten);
        Table table = asWritten.sortedBy(time);
        Samples timeS = table.numbers(time);
        Sampling.requirePeriapsis(file, timeS, () -> "periapsis");
        Track track = new Track(
                timeS,
                table.numbers(altitude),
                table.numbers(latitude),
                table.numbers(longitude).map(degrees -> Angles.wrap(degrees, 360)),
                table.numbers(localTime),
                table.optionalNumbers(zenith));

        List<ProfilePass.Column> densities = new ArrayList<>();
        if (table.has(single)) {
            densities.add(density(table, track, 1, single, singleSigma));
        } else {
            notices.add("this early version holds only 99-s means, so nothing finer can be recovered from it");
        }
        if (table.has(mean) || densities.isEmpty()) {
            densities.add(density(table, track, 99, mean, meanSigma));
        }
        ProfilePass pass = new ProfilePass(
                orbit,
                periapsis(track),
                table.optionalNumbers(mass).median(),
                "MAVEN",
                track,
                Sampling.intervalS(timeS),
                "the reference ellipsoid (areodetic)",
                densities.get(0),
                densities.subList(1, densities.size()),
                false);
        notices.addAll(table.notices());
        return new Reading(pass, files, notices);
    }

    private void checkLayout(Table table) {
        int width = table.headers().size();
        if (label != null) {
            notices.addAll(label.disagreements(table));
        }
        if ((label == null || label.headers().size() != width) && width != 8 && width != 10 && width != 12) {
            throw table.error(0, "the table has " + width + " columns, but a MAVEN profile has 8, 10 or 12");
        }
    }

    private static ProfilePass.Column density(Table table, Track track, double widthS, Column value, Column sigma) {
        Samples densityKgKm3 = table.numbers(value);
        if (Double.isNaN(densityKgKm3.max())) {
            throw new InputException(table.file(), value + " holds no values");
        }
        // The peak is judged at the lowest altitude, so that a spike in the wings does not refuse the pass.
        int peak = densityKgKm3.indices(row -> !Double.isNaN(densityKgKm3.get(row)))[0];
        for (int row = peak; row < track.size(); row++) {
            peak = densityKgKm3.get(row) > densityKgKm3.get(peak) ? row : peak;
        }
        Optional<String> objection = DensityCeiling.objection(
                densityKgKm3.get(peak), track.altitudeKm().min());
        if (objection.isPresent()) {
            throw table.error(peak, objection.get() + "; check the unit of the column");
        }
        return new ProfilePass.Column(widthS, densityKgKm3, table.optionalNumbers(sigma));
    }

    private int orbit() {
        Matcher found = ORBIT.matcher(
                (label == null ? "" : label.identifier().toLowerCase(Locale.ROOT)) + "_" + Folder.lowerCaseName(file));
        if (!found.find()) {
            throw new InputException(
                    file,
                    "is not a MAVEN accelerometer profile: neither its name nor a label beside it gives an orbit, such as p00718");
        }
        return Integer.parseInt(found.group(1));
    }

    private Epoch periapsis(Track track) {
        Optional<Epoch> start = label == null ? Optional.empty() : label.time("start_date_time");
        if (label == null || start.isEmpty()) {
            notices.add(
                    "there is no label with a start time beside the table, so the time of periapsis was worked out from the date in the name, the longitude and the local time; it may be out by a minute or two");
            return periapsisBySun(track);
        }
        Epoch byStart = start.get().plusSeconds(-track.timeS().first());
        double mismatchS = label.time("stop_date_time")
                .map(stop -> stop.secondsAfter(byStart) - track.timeS().last())
                .orElse(0.0);
        if (Math.abs(mismatchS) > 0.75) {
            notices.add(
                    "the table does not span the label's start and stop times; if its first rows are missing, the time of periapsis is out by "
                            + Digits.fixed(Math.abs(mismatchS), 0) + " s");
        }
        return byStart;
    }

    /** A sol is longer than a day, so the local time at longitude 0 names one instant of a date. */
    private Epoch periapsisBySun(Track track) {
        int row = track.timeS().nearestIndex(0);
        double meridianTimeH =
                track.localTimeH().get(row) - track.longitudeDeg().get(row) / 15;
        Matcher date = DATE.matcher(Folder.lowerCaseName(file));
        InputException noLabel =
                new InputException(file, "the time of periapsis is unknown: put the profile's .xml label beside it");
        if (!date.find() || Double.isNaN(meridianTimeH)) {
            throw noLabel;
        }
        try {
            Epoch epoch = Epoch.ofUtc(LocalDate.parse(date.group(1), DateTimeFormatter.BASIC_ISO_DATE), 0)
                    .plusSeconds(Epoch.DAY_S / 2);
            for (int round = 0; round < 3; round++) {
                epoch = epoch.plusSeconds(
                        Math.rint(SOLAR_HOUR_S * Angles.turn(Sun.at(epoch).primeMeridianTimeH(), meridianTimeH, 24)));
            }
            return epoch.plusSeconds(-track.timeS().get(row));
        } catch (DateTimeException notADate) {
            throw noLabel;
        }
    }
}
