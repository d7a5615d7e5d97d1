package dragpass.window;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.archive.RawChoices;
import dragpass.cli.Run;
import dragpass.importing.Imports;
import dragpass.input.ImportChoices;
import dragpass.table.HeaderMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImportTest extends WindowTestBase {
    private static ImportChoices meaning(String density) {
        return new ImportChoices(List.of(new HeaderMap.Entry("rho", density)), RawChoices.INITIAL, List.of(), 0, false);
    }

    private Path series() throws IOException {
        return Files.writeString(
                scratch.resolve("air.csv"),
                "utc,altitude_km,rho\n2002-01-01T00:00:07Z,110,20\n2002-01-02T00:00:07Z,110,21\n");
    }

    @Test
    void asksUntilTheTableCanBeReadAndRemembersTheAnswer() throws IOException {
        dialogs.imports.addAll(List.of(meaning("density_kg_m3"), meaning("density_kg_km3")));
        open(series());
        assertThat(dialogs.questions).hasSize(2).last().asString().contains("physically impossible");
        assertThat(documents().isUnsaved()).isTrue();

        Path saved = scratch.resolve("air.dragpass");
        dialogs.paths.add(saved);
        interact(() -> documents().save());
        open(saved);
        assertThat(dialogs.questions).hasSize(2);
        assertThat(desk().workbook().numbers()).containsExactly(1, 2);
        assertThat(documents().isUnsaved()).isFalse();

        interact(() -> desk().edit("Note", session -> session.withEntry(2, entry -> entry.withNote("dusty"))));
        interact(() -> documents().save());
        dialogs.imports.add(
                new ImportChoices(meaning("density_kg_km3").columns(), RawChoices.INITIAL, List.of(), 1, false));
        interact(() -> Imports.showChoices(bench(), documents()));
        settle();
        assertThat(desk().session().imports().profileOffsetKm()).isEqualTo(1);
        assertThat(desk().session().entry(2).note()).isEqualTo("dusty");
        assertThat(documents().isUnsaved()).isTrue();
    }

    @Test
    void theCommandLineSaysHowToAnswer() throws IOException {
        Path out = scratch.resolve("out");
        Run refused = Run.of("reduce", series(), "--out", out);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("--map HEADER=COLUMN");
        assertThat(Run.of("reduce", series(), "--out", out, "--mass", "-3").status())
                .isEqualTo(2);
        assertThat(Run.of("reduce", series(), "--out", out, "--map", "rho=density_kg_km3")
                        .status())
                .isZero();
        assertThat(Run.column(out.resolve("passes.csv"), "density_kg_km3").toArray())
                .containsExactly(20, 21);
    }
}
