package dragpass.aero;

import dragpass.shape.Mesh;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

final class Spheres {
    private Spheres() {}

    /** Of radius 1 m, cut along so many parallels and twice as many meridians. */
    static Mesh unit(int bands) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        double stepRad = Math.PI / bands;
        for (int band = 0; band < bands; band++) {
            for (int slice = 0; slice < 2 * bands; slice++) {
                for (int[] corner : new int[][] {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
                    Arrays.stream(new Vector3D(
                                            (slice + corner[0]) * stepRad, (band + corner[1]) * stepRad - Math.PI / 2)
                                    .toArray())
                            .forEach(coordinates::add);
                }
            }
        }
        return Mesh.of(coordinates.build().toArray());
    }
}
