package dragpass.desk;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.telemetry.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenumberingTest {
    private static Dataset series(Path file, String firstHeader) throws IOException {
        Files.writeString(file, firstHeader + """
                ,utc,altitude_km,density_kg_km3
                2,2002-01-01T00:00:07Z,110,20
                3,2002-01-02T00:00:07Z,110,21
                4,2002-01-03T00:00:07Z,110,22
                """);
        return Inputs.open(file, Progress.NONE);
    }

    @Test
    void verdictsAndNotesFollowTheirRows(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("series.csv");
        Session session = Session.of(file)
                .withEntry(1, entry -> entry.withReview(Review.REJECTED))
                .withEntry(2, entry -> entry.withNote("second row"));

        Session carried = Renumbering.carry(session, series(file, "unknown"), series(file, "pass"));

        assertThat(carried.passes()).containsOnlyKeys(2, 3);
        assertThat(carried.entry(2)).isEqualTo(session.entry(1));
        assertThat(carried.entry(3).note()).isEqualTo("second row");
    }
}
