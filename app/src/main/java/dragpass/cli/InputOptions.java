package dragpass.cli;

import dragpass.bias.Windows;
import dragpass.numeric.Range;
import dragpass.reduction.Reducer;
import dragpass.reduction.WindowLimits;
import dragpass.session.Session;
import dragpass.study.Opened;
import dragpass.telemetry.Leg;
import dragpass.telemetry.ProfilePass;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The input of a command, and the choices that the command line makes for one of its passes. */
final class InputOptions {
    static final String KINDS =
            "A campaign folder, a session file, a density series, an archived profile, or a folder of archive files.";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "INPUT", description = KINDS)
    private Path input;

    @Option(names = "--pass", paramLabel = "N", converter = PassNumber.class, description = "Only this pass.")
    private @Nullable Integer pass;

    @Option(
            names = "--inbound",
            paramLabel = "FROM:TO",
            converter = Pair.class,
            description = "Its inbound bias window in seconds from periapsis, as in --inbound=-300:-240.")
    private @Nullable Range inboundS;

    @Option(
            names = "--outbound",
            paramLabel = "FROM:TO",
            converter = Pair.class,
            description = "Its outbound bias window, as in --outbound=240:300.")
    private @Nullable Range outboundS;

    @CommandLine.Mixin
    private ImportOptions imports = new ImportOptions();

    /** Takes 76, 076 and P076 alike. */
    static final class PassNumber implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[Pp]?\\d{1,9}")) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a pass number");
            }
            return Integer.valueOf(text.replaceFirst("[Pp]", ""));
        }
    }

    static final class Pair implements CommandLine.ITypeConverter<Range> {
        @Override
        public Range convert(String text) {
            String number = "([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)";
            Matcher pair = Pattern.compile(number + ":" + number).matcher(text.strip());
            if (!pair.matches() || Double.parseDouble(pair.group(1)) > Double.parseDouble(pair.group(2))) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not FROM:TO, with the smaller number first");
            }
            return new Range(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)));
        }
    }

    OptionalInt pass() {
        return pass == null ? OptionalInt.empty() : OptionalInt.of(pass);
    }

    /** Reads the input. Its session has the chosen pass selected, with the windows that were given. */
    Opened open() {
        return open(new ModelOptions());
    }

    /** The same, with these models in place of the session's own. */
    Opened open(ModelOptions models) {
        if (pass == null && (inboundS != null || outboundS != null)) {
            throw new ParameterException(
                    spec.commandLine(), "--inbound and --outbound need --pass, to say whose windows they are.");
        }
        Opened opened = imports.open(input, models.replacedIn(input), spec.commandLine());
        opened = opened.withSession(models.applyTo(opened.session()));
        if (pass == null) {
            return opened;
        }
        opened.workbook().require(pass);
        Session session = opened.session().withViews(opened.session().views().withPass(pass));
        Windows windows = new Windows(inboundS, outboundS);
        for (Leg leg : Leg.values()) {
            Range windowS = windows.on(leg);
            if (windowS != null) {
                Reducer reducer = opened.workbook().reducer(session, pass);
                Range allowedS = WindowLimits.require(reducer, leg, windowS);
                session = session.withChoices(pass, choices -> choices.withWindow(leg, allowedS));
                // Naming the windows of an archived profile can only mean that a bias is to be fitted in them.
                session = reducer.pass() instanceof ProfilePass
                        ? session.withSettingsOf(pass, settings -> settings.withResidualBias(true))
                        : session;
            }
        }
        return new Opened(opened.workbook(), session, opened.sessionFile(), opened.unsaved(), opened.changes());
    }
}
