package dragpass.ephemeris;

import static java.nio.charset.StandardCharsets.UTF_8;

import dragpass.files.InputException;
import dragpass.mars.Mars;
import dragpass.table.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.definitions.TimeSystem;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.threeten.extra.scale.UtcRules;

/** What Orekit would take from its data folder, so that it needs none. */
public final class OrekitData {
    private static final int LIMIT_MEGABYTES = 256;
    private static final int MJD_1972 = 41_317;
    private static final LazyLoadedDataContext CONTEXT = context();

    private OrekitData() {}

    private static LazyLoadedDataContext context() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getTimeScales().addUTCTAIOffsetsLoader(OrekitData::leapSeconds);
        return context;
    }

    /** The same table as {@link Epoch} uses. */
    static List<OffsetModel> leapSeconds() {
        UtcRules rules = UtcRules.system();
        return IntStream.concat(
                        IntStream.of(MJD_1972),
                        Arrays.stream(rules.getLeapSecondDates())
                                .mapToInt(day -> (int) day + 1)
                                .filter(day -> day > MJD_1972))
                .mapToObj(day -> new OffsetModel(
                        new DateComponents(DateComponents.MODIFIED_JULIAN_EPOCH, day), rules.getTaiOffset(day)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static double ttS(AbsoluteDate date) {
        return date.durationFrom(CONTEXT.getTimeScales().getJ2000Epoch());
    }

    /** Of a date in an orbit or attitude message. */
    static double tdbS(AbsoluteDate date, TimeSystem system) {
        return system == TimeSystem.TDB ? asWrittenInTdbS(date) : ttS(date) + Tdb.aheadOfTtS(ttS(date));
    }

    /** Undoes Orekit's shorter series for TDB, for a date that a file gave in that scale. */
    private static double asWrittenInTdbS(AbsoluteDate date) {
        return ttS(date)
                + date.timeScalesOffset(
                        CONTEXT.getTimeScales().getTDB(),
                        CONTEXT.getTimeScales().getTT());
    }

    private static int lastLine(String text, String keyword) {
        return Pattern.compile("(?m)^[ \\t]*+" + keyword)
                .matcher(text)
                .results()
                .mapToInt(found -> found.start())
                .max()
                .orElse(-1);
    }

    /** Parses a CCSDS message, in key-value or XML form. */
    public static <T> T message(Path file, String kind, BiFunction<ParserBuilder, DataSource, T> parse) {
        String words = TextFile.read(file, LIMIT_MEGABYTES).replace('\u00A0', ' ');
        if (words.isBlank()) {
            throw new InputException(file, "is empty");
        }
        // The parser would drop the unfinished segment without a word.
        if ((words.contains("CCSDS_TDM_VERS") || words.contains("CCSDS_AEM_VERS"))
                && lastLine(words, "META_START") > lastLine(words, "DATA_STOP")) {
            throw new InputException(file, "is cut short: its last segment has no DATA_STOP");
        }
        boolean ofOrbit = words.contains("CCSDS_OEM_VERS");
        byte[] text = words.getBytes(UTF_8);
        try {
            return parse.apply(
                    new ParserBuilder(CONTEXT)
                            .withMu(Mars.GM_KM3_S2 * 1e9)
                            .withFilter(token -> List.of(CcsdsNames.checked(file, token, ofOrbit))),
                    new DataSource(String.valueOf(file.getFileName()), (DataSource.StreamOpener)
                            () -> new java.io.ByteArrayInputStream(text)));
        } catch (OrekitException failure) {
            throw new InputException(
                    file,
                    "is not a valid " + kind + ": "
                            + failure.getMessage(Locale.ENGLISH).replace('\n', ' '));
        } catch (MathRuntimeException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | NullPointerException incomplete) {
            // The parser trips over a message that lacks a whole section.
            throw new InputException(file, "is not a complete " + kind);
        }
    }
}
