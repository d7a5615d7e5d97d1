package dragpass.results;

import dragpass.study.Subject;
import dragpass.table.CsvTable;
import java.util.Map;

final class ExosphereTables {
    private ExosphereTables() {}

    static Map<String, CsvTable> of(Subject subject) {
        return Map.of();
    }
}
