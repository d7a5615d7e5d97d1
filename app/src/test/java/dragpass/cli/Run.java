package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.numeric.Samples;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {

    public static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** A numeric column of a table that a command wrote. */
    public static Samples column(Path table, String name) {
        try {
            List<String> lines = Files.readAllLines(table);
            int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
            assertThat(index).as("column %s", name).isNotNegative();
            return Samples.from(lines.subList(1, lines.size()), line -> {
                String cell = line.replaceAll("\"[^\"]*\"", "").split(",", -1)[index];
                return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
