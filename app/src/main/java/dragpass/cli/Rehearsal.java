package dragpass.cli;

import dragpass.desk.Sample;
import dragpass.files.Progress;
import dragpass.maps.MapFigures;
import dragpass.plots.PassFigures;
import dragpass.study.Opened;
import dragpass.study.Subject;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads what a run will need, so that the launcher can have Java archive those classes once and start sooner ever
 * after. It reduces a sample; the window's classes are only loaded, since there may be no display.
 */
final class Rehearsal {
    private static final Pattern WINDOW_JARS = Pattern.compile("(dragpass|javafx|chartfx|dataset)-.*\\.jar");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("dragpass-");
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        Main.run(
                new String[] {"reduce", Sample.ODYSSEY.session().toString(), "--out", scratch.toString()},
                silence,
                silence);
        Opened sample = Opened.open(Sample.ODYSSEY.session(), Progress.NONE);
        Subject subject = new Subject(sample.workbook(), sample.session());
        Stream.concat(PassFigures.ALL.stream(), Stream.of(MapFigures.NEIGHBOURS))
                .forEach(kind -> kind.figure(subject));
        try (Stream<Path> files = Files.walk(scratch)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (WINDOW_JARS.matcher(new File(jar).getName()).matches()) {
                try (ZipFile zip = new ZipFile(jar)) {
                    zip.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(".class") && !name.contains("-"))
                            .forEach(Rehearsal::load);
                }
            }
        }
    }

    private static void load(String entry) {
        try {
            Class.forName(
                    entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'),
                    false,
                    Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError ofAnotherSystem) {
            // Some belong to other platforms, or to parts of a library that are not shipped.
        }
    }
}
