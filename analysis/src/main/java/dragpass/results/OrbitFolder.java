package dragpass.results;

import dragpass.arcfile.ArcFile;
import dragpass.arcs.ArcFits;
import dragpass.arcs.ArcTables;
import dragpass.files.AtomicFile;
import dragpass.orbit.Solution;
import dragpass.session.Session;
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
        // The files that a further arc names are inputs too.
        List<Path> named = fits.solutions().stream()
                .filter(arc -> arc.status() != Solution.Status.UNREAD)
                .flatMap(arc -> ArcFile.read(arc.file()).files().stream())
                .toList();
        Session reading = subject.session().withOrbit(orbit -> orbit.withArcs(named));
        tables.keySet().forEach(name -> subject.workbook().requireNotInput(reading, folder.resolve(name)));
        tables.forEach((name, table) -> AtomicFile.write(folder.resolve(name), table.toBytes()));
        return tables.keySet().stream().map(folder::resolve).toList();
    }
}
