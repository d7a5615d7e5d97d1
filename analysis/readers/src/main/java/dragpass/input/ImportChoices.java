package dragpass.input;

import dragpass.archive.RawChoices;
import dragpass.table.HeaderMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What the analyst has said of how the input is to be read.
 *
 * @param companions navigation tables, and archived profiles or folders of them, to compare with
 * @param profileOffsetKm added to the altitudes of archived profiles, to bring them onto another datum
 * @param profilesOnly whether a volume's profiles are read in place of its raw passes
 */
public record ImportChoices(
        List<HeaderMap.Entry> columns,
        RawChoices raw,
        List<Path> companions,
        double profileOffsetKm,
        boolean profilesOnly) {
    public static final ImportChoices INITIAL = new ImportChoices(List.of(), RawChoices.INITIAL, List.of(), 0, false);

    public ImportChoices {
        if (Stream.concat(columns.stream(), companions.stream()).anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("a column or a file to compare with is null");
        }
        columns = List.copyOf(columns);
        companions = companions.stream()
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .toList();
        if (!(Math.abs(profileOffsetKm) <= 50)) {
            throw new IllegalArgumentException("the altitude offset must lie between -50 and 50 km");
        }
    }
}
