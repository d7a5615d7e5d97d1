package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.label.LabelledTable;
import dragpass.table.Column;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two products of the PDS Ring-Moon Systems Node, which try the label reader on what archives really write. */
@NeedsReferenceData
class RealLabelsTest {
    private static Table read(String name, int rows, Column... columns) {
        Path file = ReferenceData.path("data/labels/" + name);
        LabelledTable source = LabelledTable.open(file, Folder.around(file));
        assertThat(source.rowsInLabel()).isEqualTo(rows);
        Table table = source.read(List.of(columns), new HeaderMap(List.of()));
        assertThat(table.size()).isEqualTo(rows);
        return table;
    }

    @Test
    void readsAPds3IndexOfCassini() {
        Column name = Column.text("file_name");
        Column bias = Column.number("bias_strip_mean", Unit.NONE);
        Table table = read("cassini_iss_index_edited.lbl", 100, name, bias);
        assertThat(table.text(0, name)).isEqualTo("N1573186009_1.IMG");
        assertThat(table.numbers(bias).first()).isEqualTo(31.998693);
    }

    @Test
    void findsTheTableAmongTheFilesOfAPds4Label() {
        Column ring = Column.text("ring_name");
        Column axis = Column.number("semimajor_axis", Unit.KM);
        Table table = read("uranus_occultation_ring_fit_rfrench_20201201.xml", 12, ring, axis);
        assertThat(table.text(1, ring)).isEqualTo("five");
        assertThat(table.numbers(axis).first()).isCloseTo(41837.319048797, within(1e-8));
    }
}
