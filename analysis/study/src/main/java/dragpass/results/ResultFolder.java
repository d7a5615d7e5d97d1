package dragpass.results;

import dragpass.comparison.ComparisonTables;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.files.StagedFolder;
import dragpass.session.Session;
import dragpass.study.Acceptances;
import dragpass.study.Study;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.table.CsvTable;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a study, as written to a folder.
 *
 * @param tables the files at the top of the folder
 * @param profiles the folder that has a file for each pass, if there are any
 */
public record ResultFolder(
        Study study, List<Path> tables, @Nullable Path profiles) {

    public ResultFolder {
        tables = List.copyOf(tables);
    }

    /**
     * Reduces every pass and writes its tables. They replace those of an earlier run all together, or not at all. Each
     * profile is staged as it is made, so that none is held.
     */
    public static ResultFolder write(Workbook workbook, Session session, Path folder, Progress progress) {
        workbook.requireWhole();
        try (StagedFolder staged = new StagedFolder(folder, "reduce")) {
            return write(workbook, session, folder, progress, staged);
        }
    }

    private static ResultFolder write(
            Workbook workbook, Session session, Path folder, Progress progress, StagedFolder staged) {
        Path profiles = folder.resolve("profiles");
        boolean hasProfiles = !workbook.dataset().passes().isEmpty();
        if (hasProfiles) {
            requireNoInputIn(workbook, profiles);
        }
        Study study = workbook.study(
                session,
                progress,
                reduction -> staged.write(
                        "profiles/" + reduction.pass().name() + ".csv",
                        ProfileTable.of(reduction).toBytes()));
        Subject subject = new Subject(workbook, session, progress);
        Map<String, CsvTable> tables = new LinkedHashMap<>();
        // The tables across passes take about as long as all the others, so they are made beside them.
        ForkJoinTask<Map<String, CsvTable>> across =
                ForkJoinTask.adapt(() -> CampaignTables.of(subject)).fork();
        Map<String, CsvTable> exosphere = ExosphereTables.of(subject);
        tables.put("passes.csv", PassesTable.of(study, new Acceptances(new Subject(workbook, session))));
        if (hasProfiles) {
            tables.put("levels.csv", LevelsTable.of(study));
        }
        if (workbook.hasTelemetry()) {
            tables.put("calibration.csv", CalibrationTable.of(subject));
        }
        tables.putAll(across.join());
        tables.putAll(ComparisonTables.of(subject));
        tables.putAll(exosphere);
        commit(subject, folder, tables, staged);
        return new ResultFolder(
                study, tables.keySet().stream().map(folder::resolve).toList(), hasProfiles ? profiles : null);
    }

    /** The tables and the profiles. */
    public List<Path> files() {
        Path folder = profiles;
        return folder == null
                ? tables
                : Stream.concat(
                                tables.stream(),
                                study.outcomes().stream().map(outcome -> profileFile(folder, outcome.pass())))
                        .toList();
    }

    private static Path profileFile(Path profiles, int pass) {
        return profiles.resolve(Pass.name(pass) + ".csv");
    }

    /** Puts the tables in place, with whatever has been staged. The first table is the main one. */
    static void commit(Subject subject, Path folder, Map<String, CsvTable> tables, StagedFolder staged) {
        tables.keySet().forEach(name -> subject.workbook().requireNotInput(subject.session(), folder.resolve(name)));
        tables.forEach((name, table) -> staged.write(name, table.toBytes()));
        staged.commit(tables.keySet().stream().findFirst().orElse(""), file -> isInput(subject, file));
    }

    private static boolean isInput(Subject subject, Path file) {
        try {
            subject.workbook().requireNotInput(subject.session(), file);
            return false;
        } catch (InputException input) {
            return true;
        }
    }

    private static void requireNoInputIn(Workbook workbook, Path profiles) {
        try {
            if (Files.notExists(profiles)) {
                return;
            }
            if (!Files.isDirectory(profiles) || !Files.isWritable(profiles)) {
                throw new IOException(Files.isDirectory(profiles) ? "it is read-only" : "it is a file, not a folder");
            }
            for (Path inputFolder : workbook.dataset().files().stream()
                    .map(file -> file.toAbsolutePath().getParent())
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet())) {
                if (Files.isSameFile(inputFolder, profiles)) {
                    throw new InputException(
                            profiles,
                            "this folder holds input files, which are never written. Choose another output folder");
                }
            }
        } catch (IOException failure) {
            throw InputException.cannotWrite(profiles, failure);
        }
    }
}
