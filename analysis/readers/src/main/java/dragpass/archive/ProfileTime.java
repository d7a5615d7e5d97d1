package dragpass.archive;

import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.label.RoughTime;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.table.Folder;
import dragpass.telemetry.Track;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When a profile's periapsis was. Its table counts only the seconds from it. */
final class ProfileTime {
    private static final Pattern DATE = Pattern.compile("_([0-9]{8})_");
    private static final double SOLAR_HOUR_S = 3698.97;
    private static final double J2000_UNIX_DAYS = 10_957.5;

    /** Local times are written to 0.1 h. */
    private static final double SUN_TOLERANCE_S = 600;

    private ProfileTime() {}

    static Optional<RoughTime> start(LabelledTable source) {
        return source.roughTime("start_date_time", "START_TIME");
    }

    static Epoch periapsis(
            LabelledTable source,
            Mission mission,
            Track track,
            @Nullable Epoch fromNavigation,
            Consumer<String> notices) {
        Optional<RoughTime> stated = source.roughTime("PERIAPSIS_TIME")
                .or(() -> start(source).map(start -> fromStart(source, start, track, notices)));
        if (stated.isEmpty()) {
            return unstated(source, mission, track, fromNavigation, notices);
        }
        Epoch periapsis = stated.get().spanS() == 0
                ? stated.get().earliest()
                : refined(source, stated.get(), track, fromNavigation, notices);
        if (mission != Mission.MAVEN && !agreesWithSun(track, periapsis)) {
            Track mirrored = new Track(
                    track.timeS(),
                    track.altitudeKm(),
                    track.latitudeDeg(),
                    track.longitudeDeg().map(degrees -> -degrees),
                    track.localTimeH(),
                    track.zenithAngleDeg());
            notices.accept("the label's time does not agree with the table's longitude and local time; "
                    + (agreesWithSun(mirrored, periapsis)
                            ? "it would if longitude ran the other way, which can be said in the column's unit (longitude_deg_w or longitude_deg)"
                            : "one of them is wrong"));
        }
        return periapsis;
    }

    private static boolean agreesWithSun(Track track, Epoch periapsis) {
        return Math.abs(bySun(track, periapsis).secondsAfter(periapsis)) <= SUN_TOLERANCE_S;
    }

    private static Epoch refined(
            LabelledTable source,
            RoughTime stated,
            Track track,
            @Nullable Epoch fromNavigation,
            Consumer<String> notices) {
        String reason = "the label's time stops at the "
                + (stated.spanS() <= 60 ? "minute" : stated.spanS() <= 3600 ? "hour" : "day")
                + ", so the time of periapsis ";
        if (fromNavigation != null && stated.admits(fromNavigation)) {
            notices.accept(reason + "was taken from navigation's pass of the same number");
            return fromNavigation;
        }
        if (stated.spanS() <= 60) {
            notices.accept(reason + "may be out by up to 60 s");
            return stated.earliest();
        }
        if (Double.isNaN(track.localTimeH().median())) {
            throw new InputException(source.file(), reason + "is unknown; put a navigation table beside it");
        }
        notices.accept(reason + "was worked out from the longitude and the local time; it may be out by minutes");
        return bySun(track, stated.middle());
    }

    private static Epoch unstated(
            LabelledTable source,
            Mission mission,
            Track track,
            @Nullable Epoch fromNavigation,
            Consumer<String> notices) {
        Optional<Epoch> noon = noonInName(source.file());
        String reason = "there is no label with a start time beside the table, so "
                + (source.hasLabel() ? "" : "the usual columns were assumed and ") + "the time of periapsis was ";
        if (fromNavigation != null
                && noon.map(day -> Math.abs(day.secondsAfter(fromNavigation)) < Epoch.DAY_S)
                        .orElse(Mission.flying(fromNavigation).equals(Optional.of(mission)))) {
            notices.accept(reason + "taken from navigation's pass of the same number");
            return fromNavigation;
        }
        if (noon.isEmpty() || Double.isNaN(track.localTimeH().median())) {
            throw new InputException(
                    source.file(),
                    "the time of periapsis is unknown: put the profile's label, or a navigation table, beside it");
        }
        notices.accept(
                reason
                        + "worked out from the date in the name, the longitude and the local time; it may be out by several seconds");
        // MAVEN's archive turns the planet by UTC where it needs TDB, which puts its longitudes that much too far east.
        Epoch epoch = bySun(track, noon.get());
        return epoch.plusSeconds(Math.rint(Epoch.DAY_S * (epoch.ttDays() - epoch.utcDays() + J2000_UNIX_DAYS)));
    }

    private static RoughTime fromStart(LabelledTable source, RoughTime start, Track track, Consumer<String> notices) {
        RoughTime periapsis = start.plusSeconds(-track.timeS().first());
        Optional<RoughTime> end = source.roughTime("stop_date_time", "STOP_TIME");
        if (end.isEmpty() && track.size() < source.rowsInLabel()) {
            notices.accept(
                    "some of the label's rows are missing or have no time; if they are the first ones, the time of periapsis is early by their length");
        }
        double mismatchS = end.map(stop -> stop.earliest().secondsAfter(periapsis.earliest())
                        - track.timeS().last())
                .orElse(0.0);
        if (Math.abs(mismatchS)
                > 0.75 + Math.max(start.spanS(), end.map(RoughTime::spanS).orElse(0.0))) {
            notices.accept(
                    "the table does not span the label's start and stop times; if its first rows are missing, the time of periapsis is out by "
                            + Digits.fixed(Math.abs(mismatchS), 0) + " s");
        }
        return periapsis;
    }

    private static Optional<Epoch> noonInName(Path file) {
        Matcher date = DATE.matcher(Folder.plainName(file));
        try {
            return date.find()
                    ? Optional.of(Epoch.ofUtc(LocalDate.parse(date.group(1), DateTimeFormatter.BASIC_ISO_DATE), 0)
                            .plusSeconds(Epoch.DAY_S / 2))
                    : Optional.empty();
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    /** A sol is longer than a day, so the local time at longitude 0 names one instant of a date. */
    private static Epoch bySun(Track track, Epoch guess) {
        Samples meridianTimeH = Samples.generate(
                track.size(),
                row -> track.localTimeH().get(row) - track.longitudeDeg().get(row) / 15);
        int[] known = meridianTimeH.indices(row -> !Double.isNaN(meridianTimeH.get(row)));
        if (known.length == 0) {
            return guess;
        }
        int row = known[track.timeS().select(known).nearestIndex(0)];
        Epoch epoch = guess;
        for (int round = 0; round < 3; round++) {
            epoch = epoch.plusSeconds(Math.rint(
                    SOLAR_HOUR_S * Angles.turn(Sun.at(epoch).primeMeridianTimeH(), meridianTimeH.get(row), 24)));
        }
        return epoch.plusSeconds(-track.timeS().get(row));
    }
}
