package dragpass.results;

import dragpass.arcs.ArcFits;
import dragpass.arcs.ArcTables;
import dragpass.files.StagedFolder;
import dragpass.study.Subject;
import dragpass.table.CsvTable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tables of a subject's fitted arcs, as written to a folder. */
public final class OrbitFolder {
    private OrbitFolder() {}

    /** Writes what has been fitted, and gives the files. */
    public static List<Path> write(Subject subject, Path folder) {
        ArcFits fits = new ArcFits(subject);
        Map<String, CsvTable> tables = new LinkedHashMap<>(ArcTables.of(fits));
        tables.putAll(ExosphereTables.of(subject));
        try (StagedFolder staged = new StagedFolder(folder, "orbit")) {
            ResultFolder.commit(subject, folder, tables, staged);
        }
        return tables.keySet().stream().map(folder::resolve).toList();
    }
}
