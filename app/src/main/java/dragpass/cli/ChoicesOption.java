package dragpass.cli;

import dragpass.export.Recipe;
import dragpass.files.Checksums;
import dragpass.files.InputException;
import dragpass.print.Provenance;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.session.SessionText;
import dragpass.study.Opened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Gives an input the choices that an exported file was drawn with. */
final class ChoicesOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--choices",
            paramLabel = "FILE|JSON",
            description =
                    "Use the windows, settings and zooms that an exported file records, or those given as JSON in its command.")
    private @Nullable String choices;

    /** The choices are opened as a session of their own, since they may say how the input is to be read. */
    Opened open(InputOptions input) {
        if (choices == null) {
            return input.open();
        }
        Provenance earlier = choices.stripLeading().startsWith("{") ? null : Provenance.read(Path.of(choices));
        ArgSpec argument = spec.positionalParameters().get(0);
        Path given = argument.getValue();
        Path data = SessionFile.isNamedAsOne(given) && !Files.isDirectory(given)
                ? SessionFile.read(given).session().input()
                : given;
        Session session = SessionText.read(earlier == null ? choices : earlier.settings(), data);
        Stream.concat(Stream.of(data), session.namedFiles().stream())
                .filter(Files::notExists)
                .findFirst()
                .ifPresent(missing -> {
                    throw new InputException(missing, "there is no such file or folder");
                });
        try {
            Path scratch = Files.createTempFile("dragpass-", SessionFile.EXTENSION);
            try {
                new SessionFile(session, Checksums.NONE).write(scratch);
                argument.setValue(scratch);
                Opened opened = input.open();
                List<String> changed = earlier == null
                        ? List.of()
                        : Recipe.changedInputs(earlier, opened.workbook(), opened.session());
                return new Opened(
                        opened.workbook(),
                        opened.session(),
                        null,
                        false,
                        changed.isEmpty()
                                ? List.of()
                                : List.of("Changed or gone since " + choices + " was made: "
                                        + String.join(", ", changed) + "."));
            } finally {
                Files.deleteIfExists(scratch);
            }
        } catch (IOException failure) {
            throw InputException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), failure);
        }
    }
}
