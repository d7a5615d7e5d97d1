package dragpass.cli;

import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.study.Workbook;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that keeps a command's choices as a session. */
final class SaveOption {
    @Option(
            names = "--save-session",
            paramLabel = "FILE.dragpass",
            converter = SessionName.class,
            description = "Also save these choices as a session.")
    private @Nullable Path file;

    static final class SessionName implements CommandLine.ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            if (!SessionFile.isNamedAsOne(Path.of(text))) {
                throw new CommandLine.TypeConversionException(
                        "the name of a session file must end in " + SessionFile.EXTENSION);
            }
            return Path.of(text);
        }
    }

    boolean isGiven() {
        return file != null;
    }

    void save(Workbook workbook, Session session, PrintWriter out) {
        if (file != null) {
            workbook.save(session, file);
            out.println("Saved the session as " + file);
        }
    }

    boolean isWanted() {
        return file != null;
    }
}
