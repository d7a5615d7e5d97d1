package dragpass.table;

import java.nio.file.Path;
import java.util.List;

/**
 * The top of a table as it was understood.
 *
 * @param meanings for each header, the usual header that it was read as, or nothing
 * @param columns all that such a table may hold
 */
public record Preview(
        Path file, List<String> headers, List<String> meanings, List<List<String>> rows, List<Column> columns) {
    public Preview {
        headers = List.copyOf(headers);
        meanings = List.copyOf(meanings);
        rows = List.copyOf(rows);
        columns = List.copyOf(columns);
    }
}
