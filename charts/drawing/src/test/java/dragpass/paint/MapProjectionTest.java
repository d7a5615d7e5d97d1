package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.figure.TrackMap.Projection;
import dragpass.figure.TrackMap.Rim;
import dragpass.numeric.Range;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapProjectionTest {
    private static final MapProjection NORTH =
            new MapProjection(Projection.NORTH_POLAR, Rim.EAST_LONGITUDE, new Range(60, 90));
    private static final MapProjection FLAT =
            new MapProjection(Projection.LATITUDE_LONGITUDE, Rim.EAST_LONGITUDE, new Range(-90, 90));

    private static List<Spot> pieces(
            MapProjection map, double latitudeDeg, double angleDeg, double toLatitudeDeg, double toAngleDeg) {
        List<Spot> ends = new ArrayList<>();
        map.join(
                map.project(latitudeDeg, angleDeg),
                map.project(toLatitudeDeg, toAngleDeg),
                (from, to) -> ends.addAll(List.of(from, to)));
        return ends;
    }

    private static void assertAt(Spot spot, double x, double y) {
        assertThat(Math.hypot(spot.x() - x, spot.y() - y)).as("%s", spot).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "NORTH_POLAR, EAST_LONGITUDE, 60, 0, 0, -1",
        "NORTH_POLAR, EAST_LONGITUDE, 75, 90, 0.5, 0",
        "SOUTH_POLAR, EAST_LONGITUDE, -60, 0, 0, 1",
        "SOUTH_POLAR, EAST_LONGITUDE, -75, 90, 0.5, 0",
        "NORTH_POLAR, LOCAL_TIME, 60, 180, 0, 1",
        "NORTH_POLAR, LOCAL_TIME, 60, 270, -1, 0",
        "SOUTH_POLAR, LOCAL_TIME, -60, 180, 0, 1",
        "SOUTH_POLAR, LOCAL_TIME, -60, 270, 1, 0"
    })
    void eastRunsAnticlockwiseInTheNorthAndClockwiseInTheSouth(
            Projection kind, Rim rim, double latitudeDeg, double angleDeg, double x, double y) {
        assertAt(
                new MapProjection(kind, rim, latitudeDeg > 0 ? new Range(60, 90) : new Range(-90, -60))
                        .project(latitudeDeg, angleDeg),
                x,
                y);
    }

    @Test
    void aTrackGoesStraightOverThePoleAndStopsAtTheRim() {
        List<Spot> ends = pieces(NORTH, 87, 270, 30, 90);
        assertThat(ends).hasSize(2);
        assertAt(ends.get(0), -0.1, 0);
        assertAt(ends.get(1), 1, 0);
        assertThat(pieces(NORTH, 50, 10, 40, 10)).isEmpty();
    }

    @Test
    void aTrackAcrossZeroLongitudeLeavesOneSideAndEntersTheOther() {
        List<Spot> ends = pieces(FLAT, 0, 358, 18, 2);
        assertThat(ends).hasSize(4);
        assertAt(ends.get(1), 1, 0.1);
        assertAt(ends.get(2), -1, 0.1);
    }

    @Test
    void aTrackOverThePoleDoesNotRunAlongAFlatMap() {
        List<Spot> ends = pieces(FLAT, 89, 90, 89, 270);
        assertAt(ends.get(1), -0.5, 1);
        assertAt(ends.get(2), 0.5, 1);
    }
}
