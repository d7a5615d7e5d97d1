package dragpass.cli;

import dragpass.archive.RawChoices;
import dragpass.archive.UnansweredException;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.input.ImportChoices;
import dragpass.mars.Frame;
import dragpass.study.Opened;
import dragpass.study.Whereabouts;
import dragpass.table.HeaderMap;
import dragpass.table.UnknownHeadersException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What the window asks about an input, as options. Each replaces what a session file says. */
final class ImportOptions {
    @Option(names = "--mass", paramLabel = "KG", description = "The spacecraft's mass, for every pass.")
    private @Nullable Double massKg;

    @Option(names = "--area", paramLabel = "M2", description = "Its reference area, for an archive's raw passes.")
    private @Nullable Double areaM2;

    @Option(
            names = "--map",
            paramLabel = "HEADER=COLUMN",
            description = "What a header means, as in --map RHO=density_kg_m3 or --map RHO=ignore. May be repeated.")
    private List<String> meanings = List.of();

    @Option(
            names = "--compare",
            paramLabel = "PATH",
            description = "A navigation table (.orb, OPTG), an archived profile or a folder of them. May be repeated.")
    private List<Path> companions = List.of();

    @Option(
            names = "--altitude-offset",
            paramLabel = "KM",
            description = "Added to the altitudes of archived profiles.")
    private @Nullable Double offsetKm;

    @Option(names = "--profiles", description = "Read a volume's profiles, not its raw passes.")
    private boolean profilesOnly;

    @Option(names = "--quaternion-order", paramLabel = "ORDER", description = "scalar-first or scalar-last.")
    private @Nullable String order;

    @Option(names = "--quaternion-direction", paramLabel = "WAY", description = "body-to-inertial or inertial-to-body.")
    private @Nullable String direction;

    @Option(names = "--quaternion-frame", paramLabel = "FRAME", description = "mars-equator or EME2000.")
    private @Nullable String attitudeFrame;

    @Option(names = "--elements-frame", paramLabel = "FRAME", description = "mars-equator or EME2000.")
    private @Nullable String elementsFrame;

    @Option(names = "--ram-sign", paramLabel = "SIGN", description = "plus or minus.")
    private @Nullable String ramSign;

    @Option(names = "--reverse-accelerometer", description = "It reads the opposite of the acceleration.")
    private boolean reversed;

    @Option(names = "--ignore-attitude", description = "Take the wind along the ram axis.")
    private boolean ignoreAttitude;

    /** Opens the input, and where it needs an answer, says how to give it. */
    Opened open(Path input, Whereabouts told, CommandLine command) {
        try {
            Objects.requireNonNull(over(ImportChoices.INITIAL));
        } catch (IllegalArgumentException refused) {
            throw new CommandLine.ParameterException(command, "Invalid option: " + refused.getMessage() + ".", refused);
        }
        try {
            return Opened.open(input, told, this::over, Progress.NONE);
        } catch (UnansweredException question) {
            throw new InputException(question.getMessage() + ". " + advice(question.topic()));
        } catch (UnknownHeadersException unknown) {
            throw new InputException(unknown.getMessage()
                    + ". Say what a header means with --map HEADER=COLUMN, where the columns are "
                    + unknown.preview().columns().stream().map(Object::toString).collect(Collectors.joining(", ")));
        }
    }

    private static String advice(UnansweredException.Topic topic) {
        return switch (topic) {
            case MASS -> "Give it with --mass KG";
            case AREA -> "Give it with --area M2";
            case MASS_AND_AREA -> "Give them with --mass KG and --area M2";
            case ELEMENTS_FRAME -> "Give it with --elements-frame mars-equator or EME2000";
            case ATTITUDE ->
                "Give --quaternion-order, --quaternion-direction and --quaternion-frame, or --reverse-accelerometer, or --ignore-attitude";
        };
    }

    private ImportChoices over(ImportChoices saved) {
        RawChoices raw = saved.raw();
        return new ImportChoices(
                Stream.concat(meanings.stream().map(ImportOptions::entry), saved.columns().stream())
                        .distinct()
                        .toList(),
                new RawChoices(
                        massKg == null ? raw.massKg() : massKg,
                        areaM2 == null ? raw.areaM2() : areaM2,
                        word(order, RawChoices.Order.values(), raw.order()),
                        word(direction, RawChoices.Direction.values(), raw.direction()),
                        word(attitudeFrame, Frame.values(), raw.attitudeFrame()),
                        word(elementsFrame, Frame.values(), raw.elementsFrame()),
                        word(ramSign, RawChoices.Sign.values(), raw.ramSign()),
                        reversed || raw.reversed(),
                        ignoreAttitude || raw.ignoreAttitude()),
                Stream.concat(companions.stream(), saved.companions().stream()).toList(),
                Objects.requireNonNullElse(offsetKm, saved.profileOffsetKm()),
                profilesOnly || saved.profilesOnly());
    }

    private static HeaderMap.Entry entry(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1 || equals == text.length() - 1) {
            throw new IllegalArgumentException("'" + text + "' is not HEADER=COLUMN");
        }
        return new HeaderMap.Entry(text.substring(0, equals), text.substring(equals + 1));
    }

    private static <T extends Enum<T>> @Nullable T word(@Nullable String typed, T[] all, @Nullable T otherwise) {
        return typed == null
                ? otherwise
                : Arrays.stream(all)
                        .filter(option -> RawChoices.word(option).equalsIgnoreCase(typed))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("'" + typed + "' is neither "
                                + RawChoices.word(all[0]) + " nor " + RawChoices.word(all[1])));
    }
}
