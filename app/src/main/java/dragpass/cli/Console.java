package dragpass.cli;

import dragpass.campaign.Campaign;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Words;
import dragpass.reduction.Flag;
import dragpass.results.ResultFolder;
import dragpass.session.Session;
import dragpass.study.Acceptances;
import dragpass.study.InstrumentNotes;
import dragpass.study.Opened;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Study;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands print: results to standard output, and whatever is amiss to standard error. */
final class Console {
    private static final int MOST_ROWS = 40;
    private static final int MOST_NAMES = 6;
    private static final List<Quantity> SHOWN =
            List.of(Quantity.ALTITUDE, Quantity.LATITUDE, Quantity.DENSITY, Quantity.SCALE_HEIGHT, Quantity.DELTA_V);
    private static final List<String> HEADINGS = List.of(
            "Pass",
            "Periapsis (UTC)",
            "Altitude (km)",
            "Latitude (°)",
            "Density (kg/km³)",
            "Scale height (km)",
            "ΔV (m/s)",
            "Flags");

    private final PrintWriter out;
    private final PrintWriter err;

    Console(CommandSpec spec) {
        out = spec.commandLine().getOut();
        err = spec.commandLine().getErr();
    }

    /** Writes the tables, prints the main results, and gives the exit status. */
    int reduce(Opened opened, Workbook workbook, Session session, Path folder) {
        List<String> before = tablesIn(folder);
        ResultFolder written = ResultFolder.write(workbook, session, folder, Progress.NONE);
        Study study = written.study();
        out.println(study.dataset().name() + ": " + Words.count(study.outcomes().size(), "pass", "passes")
                + (study.dataset().simulated() ? " of simulated data" : ""));
        printTable(study.outcomes());
        written.tables().forEach(table -> out.println("Wrote " + table));
        if (written.profiles() != null) {
            out.println("Wrote " + Words.count(study.outcomes().size(), "profile", "profiles") + " in "
                    + written.profiles());
        }
        List<String> removed = before.stream()
                .filter(name -> !Files.exists(folder.resolve(name)))
                .toList();
        if (!removed.isEmpty()) {
            out.println("Removed the tables of an earlier run: " + Words.firstOf(removed, MOST_NAMES));
        }
        warnOfLeftovers(opened, folder, written.files());
        Subject subject = new Subject(workbook, session);
        new InstrumentNotes(subject).clockWarning().ifPresent(warning -> err.println("Warning: " + warning));
        Acceptances acceptances = new Acceptances(subject);
        study.outcomes()
                .forEach(outcome -> acceptances
                        .revision(outcome)
                        .ifPresent(revision -> err.println("Warning: " + Pass.name(outcome.pass())
                                + " needs another look. " + revision.describe(1))));
        return finish(opened, study.unread());
    }

    private static List<String> tablesIn(Path folder) {
        return Stream.of("", "profiles/")
                .flatMap(inner -> Stream.ofNullable(
                                folder.resolve(inner).toFile().list())
                        .flatMap(Arrays::stream)
                        .sorted()
                        .map(name -> inner + name))
                .filter(name -> name.endsWith(".csv"))
                .toList();
    }

    /** Other tables could be taken for this run's. They are the user's, so they are named and not deleted. */
    void warnOfLeftovers(Opened opened, Path folder, List<Path> written) {
        Set<Path> known = Stream.concat(written.stream(), opened.workbook().dataset().files().stream())
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        List<String> others = tablesIn(folder).stream()
                .filter(name ->
                        !known.contains(folder.resolve(name).toAbsolutePath().normalize()))
                .toList();
        if (!others.isEmpty()) {
            err.println("Warning: " + folder + " also holds tables that this run did not write: "
                    + Words.firstOf(others, MOST_NAMES) + ".");
        }
    }

    /** Prints what was noticed in the input and which passes are missing, and gives the exit status. */
    int finish(Opened opened, List<Dataset.Unread> unread) {
        opened.workbook().dataset().notices().forEach(notice -> err.println("Note: " + notice));
        opened.changes().forEach(change -> err.println("Warning: " + change));
        try {
            Campaign.reference(new Subject(opened.workbook(), opened.session()));
        } catch (InputException unreadable) {
            err.println("Warning: the reference atmosphere was not used. " + unreadable.getMessage());
        }
        unread.forEach(pass -> err.println(pass.name() + " was left out. " + pass.message()));
        return unread.isEmpty() ? Main.DONE : Main.SOME_PASSES_UNREAD;
    }

    private void printTable(List<Outcome> outcomes) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(HEADINGS), outcomes.stream().limit(MOST_ROWS).map(Console::row))
                .toList();
        int[] widths = IntStream.range(0, HEADINGS.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        if (outcomes.size() > MOST_ROWS) {
            out.println("... and " + (outcomes.size() - MOST_ROWS) + " more in passes.csv");
        }
        out.println();
    }

    private static List<String> row(Outcome outcome) {
        List<String> cells = new ArrayList<>(
                List.of(Pass.name(outcome.pass()), outcome.point().epoch().toSeconds()));
        SHOWN.forEach(quantity -> cells.add(quantity.digits(outcome)));
        cells.add(outcome.flags().stream().map(Flag::code).collect(Collectors.joining(" ")));
        return cells;
    }
}
