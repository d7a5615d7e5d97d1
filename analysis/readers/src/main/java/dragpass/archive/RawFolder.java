package dragpass.archive;

import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.mars.Elements;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.numeric.Words;
import dragpass.spacecraft.Spacecraft;
import dragpass.table.Column;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Sampling;
import dragpass.table.Unit;
import dragpass.telemetry.NavigationEvent;
import dragpass.telemetry.Orbit;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of one raw pass, brought onto the accelerometer's times. Its conventions are still open. */
public final class RawFolder {
    private static final int MGS_COUNTS_A_ROW = 10;
    private static final List<Column> ACCELERATIONS = axes(
            "a",
            Unit.M_S2,
            Plausibility.MAX_ACCELERATION_M_S2,
            "acc",
            "accel",
            "acceleration",
            "raw_acc",
            "raw_acceleration");
    private static final List<Column> COUNTS = RawTable.numbered("count_", MGS_COUNTS_A_ROW, Unit.COUNTS, 1500);
    private static final List<Column> MOTION = Stream.concat(
                    axes("w", Unit.RAD_S, 1, "rate", "omega", "angular_rate").stream(),
                    RawTable.numbered("q", 4, Unit.NONE, 1.02).stream())
            .toList();
    private static final Pattern KNOWN_FILE =
            Pattern.compile("(accel|counts|ratequat|thruster|l2p[0-9]+|p[0-9]+)\\.tab");

    final int number;
    final Mission mission;
    final PassOrbit orbit;
    final Samples timeS;
    final Vectors accelerationMS2;

    /** The four parts in the order of the file, or none. */
    List<Samples> quaternion = List.of();

    private final Folder folder;
    private final HeaderMap meanings;
    private final RawTable accelerometer;
    private final double intervalS;
    private final List<Path> files = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private @Nullable Vectors ratesRadS;
    private final @Nullable Samples thrusterOnS;

    /**
     * Reads the folder.
     *
     * @param listed the orbits that an orbits.csv gives, which take precedence
     */
    public RawFolder(
            Volume.Product product,
            HeaderMap meanings,
            IntFunction<Optional<PassOrbit>> listed,
            List<NavigationEvent> navigation) {
        this.folder = product.folder();
        this.meanings = meanings;
        LabelledTable source = product.open();
        source.requireMars();
        files.addAll(source.files());
        number = product.numberOf(source);
        boolean counted = Folder.plainName(source.file()).startsWith("counts");
        boolean alone = Folder.plainName(source.file()).matches("acc(hi|lo|raw).*");
        boolean oneAxis = !alone && source.fields().size() == 2;
        accelerometer = alone
                ? RawTable.byNames(
                        source,
                        Stream.concat(ACCELERATIONS.stream(), MOTION.stream()).toList(),
                        meanings)
                : new RawTable(
                        source, counted ? COUNTS : oneAxis ? ACCELERATIONS.subList(1, 2) : ACCELERATIONS, meanings);
        if (alone) {
            accelerometer.table().require(ACCELERATIONS.get(1));
        }
        mission = counted
                ? Mission.MGS
                : Mission.namedBy(source)
                        .or(() -> alone ? Optional.of(Mission.ODYSSEY) : Mission.flying(accelerometer.middle()))
                        .filter(found -> found != Mission.MAVEN)
                        .orElseThrow(() -> new InputException(
                                source.file(), "neither its label nor its date shows it to be of MGS, Odyssey or MRO"));
        orbit = listed.apply(number)
                .orElseGet(() -> ownOrbit(alone, NavigationEvent.near(navigation, accelerometer.middle())));
        Samples tagS = accelerometer.timeS(orbit.periapsis());
        Sampling.requirePeriapsis(source.file(), tagS, () -> orbit.periapsis().toString());
        Plausibility.checkSpan(accelerometer.table(), tagS, orbit.orbit().elements(), orbit.periapsis());
        // A row covers the second that starts at its stamp, however many rows are missing.
        int perRow = counted ? MGS_COUNTS_A_ROW : 1;
        intervalS = Math.min(1, Sampling.intervalS(tagS)) / perRow;
        timeS = Samples.generate(tagS.size() * perRow, i -> tagS.get(i / perRow) + (i % perRow + 0.5) * intervalS);
        for (int i = perRow; i < timeS.size(); i += perRow) {
            if (timeS.get(i) <= timeS.get(i - 1)) {
                throw accelerometer.table().error(i / perRow, "the row starts before the one above it ends");
            }
        }
        List<Samples> values = accelerometer.values();
        Samples none = Samples.constant(timeS.size(), Double.NaN);
        double perCountMS2 = mission.spacecraft().countMS() / intervalS;
        accelerationMS2 = counted
                ? new Vectors(
                        none,
                        none,
                        Samples.generate(
                                timeS.size(), i -> values.get(i % perRow).get(i / perRow) * perCountMS2))
                : oneAxis ? new Vectors(none, values.get(0), none) : Vectors.byAxis(values::get);
        notices.addAll(accelerometer.notices());
        if (alone) {
            notices.add("each row was taken to cover the interval that starts at its stamp, and no firings are known");
            List<String> unknown = accelerometer.table().unknownHeaders();
            if (!unknown.isEmpty()) {
                notices.add("these columns are not known, and were ignored: " + Words.firstOf(unknown, 12));
            }
            readMotion(source, accelerometer);
        } else {
            open("RATEQUAT.TAB").ifPresent(motion -> {
                RawTable table = new RawTable(motion, MOTION, meanings);
                readMotion(motion, table);
                table.notices().forEach(notice -> note(motion, notice));
            });
        }
        thrusterOnS = alone ? null : open("THRUSTER.TAB").map(this::thrusters).orElse(null);
    }

    private static List<Column> axes(String prefix, Unit unit, double greatest, String... words) {
        return Stream.of("x", "y", "z")
                .map(axis -> Column.number(prefix + axis, unit)
                        .or(Stream.of(words)
                                .flatMap(word -> Stream.of(word + axis, axis + word, axis + "axis" + word))
                                .toArray(String[]::new))
                        .within(-greatest, greatest))
                .toList();
    }

    public int number() {
        return number;
    }

    public Epoch periapsis() {
        return orbit.periapsis();
    }

    Path file() {
        return files.get(0);
    }

    private Optional<LabelledTable> open(String name) {
        Optional<LabelledTable> table = folder.find(name).map(file -> LabelledTable.open(file, folder));
        table.ifPresentOrElse(
                found -> files.addAll(found.files()), () -> notices.add("there is no " + name + " beside it"));
        return table;
    }

    private void note(LabelledTable source, String notice) {
        notices.add("in " + source.file().getFileName() + ", " + notice);
    }

    private PassOrbit ownOrbit(boolean alone, Optional<NavigationEvent> event) {
        List<Path> others = folder.originals().stream()
                .filter(entry -> !alone
                        && Folder.plainName(entry).matches("[^.].*\\.tab")
                        && !KNOWN_FILE.matcher(Folder.plainName(entry)).matches())
                .toList();
        Optional<Path> file = others.stream()
                .filter(entry -> others.size() == 1 || Folder.plainName(entry).matches(".*(orb|elem).*"))
                .findFirst();
        if (file.isPresent()) {
            LabelledTable source = LabelledTable.open(file.get(), folder);
            files.addAll(source.files());
            source.notices().forEach(notice -> note(source, notice));
            return PassOrbit.read(
                    source,
                    meanings,
                    accelerometer.middle(),
                    event.map(NavigationEvent::periapsis),
                    notice -> note(source, notice));
        }
        Elements elements = event.map(NavigationEvent::elements)
                .filter(found -> PassOrbit.objection(found).isEmpty())
                .orElseThrow(
                        () -> new InputException(
                                file(),
                                "there is no table of orbital elements beside it; put an orbits.csv in the folder that you open"));
        notices.add("there is no table of elements beside it, so navigation's rounded ones were used");
        return PassOrbit.unframed(event.orElseThrow().periapsis(), elements, Double.NaN);
    }

    private void readMotion(LabelledTable source, RawTable table) {
        Samples ownS = table.timeS(periapsis());
        List<Samples> values = table.values(MOTION);
        List<Samples> rates = values.subList(0, 3).stream()
                .map(rate -> RawTable.resample(ownS, rate, timeS))
                .toList();
        boolean[] known = Plausibility.attitudes(table.table(), values.subList(3, 7));
        List<Samples> parts = Quaternions.continuous(values.subList(3, 7), row -> known[row]).stream()
                .map(part -> RawTable.resample(ownS, part, timeS))
                .toList();
        ratesRadS = mostlyKnown(rates) ? Vectors.byAxis(rates::get) : null;
        quaternion = mostlyKnown(parts) ? parts : List.of();
        if (MOTION.stream().noneMatch(table.table()::has)) {
            notices.add("it has no rates or quaternions, so rotation is not corrected for");
        } else if (ratesRadS == null || quaternion.isEmpty()) {
            note(
                    source,
                    "the " + (ratesRadS == null ? "rates" : "quaternions")
                            + " cover less than half of the pass, and were left out");
        }
    }

    private boolean mostlyKnown(List<Samples> series) {
        return series.stream().allMatch(values -> 2 * values.finite().count() > timeS.size());
    }

    /** What the running totals gain between two rows is spread over the samples between them. */
    private Samples thrusters(LabelledTable source) {
        RawTable table = new RawTable(
                source, RawTable.numbered("thruster_total_", source.fields().size() - 1, Unit.S, 1e9), meanings);
        Samples ownS = table.timeS(periapsis());
        double[] onS = new double[timeS.size()];
        boolean fell = false;
        for (Samples totalS : table.values()) {
            int[] known = totalS.indices(row -> !Double.isNaN(totalS.get(row)));
            for (int k = 1; k < known.length; k++) {
                double firedS = totalS.get(known[k]) - totalS.get(known[k - 1]);
                fell |= firedS < 0;
                if (firedS > 0) {
                    spread(firedS, new Range(ownS.get(known[k - 1]), ownS.get(known[k])), onS);
                }
            }
        }
        if (fell) {
            note(source, "a running total falls, which was taken for a reset of its counter");
        }
        table.notices().forEach(notice -> note(source, notice));
        return Samples.of(onS);
    }

    private void spread(double firedS, Range duringS, double[] onS) {
        for (int i = timeS.nearestIndex(duringS.from());
                i < onS.length && timeS.get(i) - intervalS / 2 < duringS.to();
                i++) {
            double overlapS = duringS.clamp(timeS.get(i) + intervalS / 2) - duringS.clamp(timeS.get(i) - intervalS / 2);
            onS[i] = overlapS < 0.01 * intervalS
                    ? onS[i]
                    : Math.min(intervalS, onS[i] + firedS * overlapS / duringS.length());
        }
    }

    /** The pass, under the conventions of its volume. */
    public Reading read(Conventions conventions) {
        Spacecraft spacecraft = conventions.spacecraft();
        Orbit given = orbit.orbit();
        Vectors signed = conventions.reversed()
                ? Vectors.byAxis(axis -> accelerationMS2.axis(axis).map(value -> -value))
                : accelerationMS2;
        RawPass pass = new RawPass(
                number,
                periapsis(),
                conventions.massKg(this),
                new Orbit(
                        given.elements(),
                        conventions.frame(this),
                        given.navDeltaVMS(),
                        given.aBeforeKm(),
                        given.aAfterKm()),
                spacecraft,
                new Telemetry(timeS, intervalS, signed, ratesRadS, conventions.attitude(this), thrusterOnS),
                conventions.simulated());
        List<String> all = new ArrayList<>(notices);
        if (signed.axis(spacecraft.ramAxis().index()).finite().findAny().isEmpty()) {
            throw new InputException(
                    file(),
                    "holds no accelerations along " + spacecraft.ramAxis().letter());
        }
        Plausibility.checkDrag(accelerometer.table(), pass).ifPresent(all::add);
        conventions.misfit(this).ifPresent(all::add);
        return new Reading(pass, files, all);
    }
}
