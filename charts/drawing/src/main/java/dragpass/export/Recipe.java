package dragpass.export;

import dragpass.print.Provenance;
import dragpass.session.DensityUnit;
import dragpass.session.FigureEdits;
import dragpass.session.Session;
import dragpass.session.SessionText;
import dragpass.session.Views;
import dragpass.study.Workbook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the command that makes a file again, for a POSIX shell in the folder that holds the input. */
public final class Recipe {
    /** Beyond this a command is no longer something to paste, and it takes the choices from the file's own metadata. */
    private static final int LONGEST_CHOICES = 2000;

    private final Workbook workbook;
    private final Session session;
    private final List<String> words = new ArrayList<>();

    /** The session should hold only what the file depends on. */
    public Recipe(String command, Workbook workbook, Session session) {
        this.workbook = workbook;
        this.session = session.withFigures(List.of());
        String input = SessionText.relative(session.input(), session.input());
        words.addAll(List.of("dragpass", command, quoted(input.startsWith("-") ? "./" + input : input)));
    }

    /** The views without the tab, the list and the selection, which no figure shows or which an option gives. */
    static Views bare(Views views) {
        return new Views(
                Views.INITIAL.tab(),
                null,
                views.display().withEnlarged(null),
                views.campaign(),
                views.orbit(),
                views.campaign().filtered() ? views.listing() : Views.INITIAL.listing(),
                views.zooms(),
                views.densityUnit());
    }

    public Recipe flag(boolean wanted, String name) {
        if (wanted) {
            words.add(name);
        }
        return this;
    }

    public Recipe option(boolean wanted, String name, Object value) {
        String text = value.toString();
        return flag(wanted, name + (text.startsWith("-") ? "=" : " ") + quoted(text));
    }

    /** The options that finish each panel. */
    Recipe panels(List<FigureEdits> edits) {
        for (int k = 0; k < edits.size(); k++) {
            FigureEdits panel = edits.get(k);
            int start = words.size();
            for (EditOption option : EditOption.ALL) {
                option.values()
                        .apply(panel)
                        .forEach(value -> flag(option.argument().isEmpty(), option.name())
                                .option(!option.argument().isEmpty(), option.name(), value));
            }
            if (edits.size() > 1 && words.size() > start) {
                words.add(start, "--panel " + (char) ('a' + k));
            }
        }
        return this;
    }

    /** The file is given its usual name and not the one it was saved under, so that its bytes do not depend on that. */
    public Provenance provenance(String title, String fileName) {
        DensityUnit unit = session.views().densityUnit();
        String choices = SessionText.brief(session.withViews(session.views().withDensityUnit(DensityUnit.KG_KM3)));
        String source = Format.of(Path.of(fileName)).equals(Optional.of(Format.CSV))
                ? fileName + FigureExport.BESIDE_CSV
                : fileName;
        String command = String.join(" ", words)
                + (unit == DensityUnit.KG_KM3
                        ? ""
                        : " --density-unit " + unit.symbol().replace('³', '3'))
                + (choices.equals("{}")
                        ? ""
                        : " --choices " + quoted(choices.length() <= LONGEST_CHOICES ? choices : source))
                + " --out " + quoted(fileName);
        return new Provenance(title, command, SessionText.full(session), inputs(workbook, session));
    }

    /** The names of the input files that are not as a file's provenance has them. */
    public static List<String> changedInputs(Provenance before, Workbook workbook, Session session) {

        // Only the checksums are compared, since the folder may have been renamed.
        Set<String> digestsNow =
                inputs(workbook, session).lines().map(Recipe::digest).collect(Collectors.toSet());
        return before.inputs()
                .lines()
                .filter(line -> !digestsNow.contains(digest(line)))
                .map(line -> line.substring(digest(line).length()).strip())
                .sorted()
                .toList();
    }

    private static String digest(String line) {
        return line.split(" ", 2)[0];
    }

    private static String inputs(Workbook workbook, Session session) {
        workbook.requireWhole();
        return workbook
                .checksums(session)
                .including(Stream.ofNullable(session.views().campaign().comparedWith())
                        .toList())
                .sha256()
                .entrySet()
                .stream()
                .map(file -> file.getValue() + "  " + SessionText.relative(session.input(), file.getKey()))
                .collect(Collectors.joining("\n"));
    }

    private static String quoted(String word) {
        return word.matches("[\\w.,:/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
