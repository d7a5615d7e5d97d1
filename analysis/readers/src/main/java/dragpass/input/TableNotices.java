package dragpass.input;

import dragpass.table.Names;
import dragpass.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What the user is told of a campaign's table. Ignored columns are named, since one may be a misspelt optional one. */
final class TableNotices {
    private TableNotices() {}

    static List<String> of(Table table) {
        List<String> notices = new ArrayList<>(table.notices());
        List<String> unknown = table.unknownHeaders();
        if (!unknown.isEmpty()) {
            notices.add("these columns are not known, and were ignored: "
                    + unknown.stream().map(Names::quote).collect(Collectors.joining(", ")));
        }
        return notices;
    }
}
