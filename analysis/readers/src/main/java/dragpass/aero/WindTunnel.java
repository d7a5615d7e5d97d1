package dragpass.aero;

import dragpass.api.Internal;
import dragpass.files.Progress;
import dragpass.numeric.Vectors;
import dragpass.shape.Mesh;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Free-molecular forces on a mesh whose parts shade each other. Shading is decided point by point, so the size of the
 * triangles does not matter, and neither does the way they face. A molecule is followed to its first impact only.
 */
@Internal
public final class WindTunnel {
    private static final int MOST_PIXELS_ACROSS = 2000;
    /** Rows of pixels at this slope never line up with the edges of a box, whose area would be rounded to whole rows. */
    private static final double TILT_RAD = Math.atan((Math.sqrt(5) - 1) / 2);

    private static final int BATCH = 24;

    /** How finely the shape is sampled. */
    enum Detail {
        /** Within some 0.1%. */
        FINE(256, 2048),
        /** Within some 0.5%, for shapes that are themselves rough, and at once. */
        ROUGH(80, 256);

        private final int pixelsAcrossOutline;
        private final int patches;

        Detail(int pixelsAcrossOutline, int patches) {
            this.pixelsAcrossOutline = pixelsAcrossOutline;
            this.patches = patches;
        }
    }

    private final Mesh mesh;
    private final Detail detail;
    private final Vector3D[] normals;
    private final ThermalPatches patches;
    private final double greatestOutlineM2;
    private final double pixelM;

    public WindTunnel(Mesh mesh) {
        this(mesh, Detail.FINE);
    }

    WindTunnel(Mesh mesh, Detail detail) {
        this.mesh = mesh;
        this.detail = detail;
        normals = IntStream.range(0, mesh.triangles())
                .mapToObj(triangle -> mesh.areaVectorM2(triangle).normalize())
                .toArray(Vector3D[]::new);
        patches = new ThermalPatches(mesh, detail.patches);
        double diagonalM = mesh.sizeM().getNorm();
        DepthMap map = new DepthMap(mesh);
        // Along the axes, and the diagonals of the faces and of the cube.
        greatestOutlineM2 = IntStream.range(0, 13)
                .mapToObj(k -> new Vector3D(k % 3 - 1.0, Math.floorDiv(k, 3) % 3 - 1.0, Math.floorDiv(k, 9) - 1.0))
                .mapToDouble(wind -> outlineM2(map, wind.normalize(), diagonalM / (2 * detail.pixelsAcrossOutline)))
                .max()
                .orElseThrow();
        pixelM = Math.max(Math.sqrt(greatestOutlineM2) / detail.pixelsAcrossOutline, diagonalM / MOST_PIXELS_ACROSS);
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The greatest area that the shape shows from thirteen directions, whose root is its length in the Knudsen number. */
    public double greatestOutlineM2() {
        return greatestOutlineM2;
    }

    /** The area that the wind sees. */
    public double outlineM2(Vector3D wind) {
        return outlineM2(new DepthMap(mesh), wind, pixelM);
    }

    private static double outlineM2(DepthMap map, Vector3D wind, double pixelM) {
        map.draw(wind, tiltedUp(wind), pixelM);
        int covered = 0;
        for (int pixel = 0; pixel < map.pixels(); pixel++) {
            covered += map.struck(pixel) == DepthMap.NONE ? 0 : 1;
        }
        return covered * pixelM * pixelM;
    }

    private static Vector3D tiltedUp(Vector3D wind) {
        Vector3D up = WindPicture.up(wind);
        return new Vector3D(Math.cos(TILT_RAD), up, Math.sin(TILT_RAD), wind.crossProduct(up));
    }

    public Vector3D resistanceM2(Vector3D wind, Flow flow) {
        return resistancesM2(List.of(wind), flow, Progress.NONE).get(0);
    }

    /**
     * The force over ½ρV², reversed, so that its part along the wind is the drag coefficient times the reference area.
     *
     * @param winds unit velocities through the air, in body axes
     */
    List<Vector3D> resistancesM2(List<Vector3D> winds, Flow flow, Progress progress) {
        SurfaceLaw law = new SurfaceLaw(flow);
        Vector3D[] found = new Vector3D[winds.size()];
        AtomicInteger done = new AtomicInteger();
        IntStream batches = IntStream.range(0, (found.length + BATCH - 1) / BATCH);
        (detail == Detail.FINE ? batches.parallel() : batches).forEach(batch -> {
            DepthMap map = new DepthMap(mesh);
            for (int k = batch * BATCH; k < Math.min(found.length, (batch + 1) * BATCH); k++) {
                found[k] = beamM2(map, winds.get(k), law).add(patches.resistanceM2(winds.get(k), law));
                progress.step("Turning the shape in the wind", done.incrementAndGet(), found.length);
            }
        });
        return List.of(found);
    }

    /** Each pixel is a tube of the beam. It covers 1/cos of its own area on the triangle that stops it. */
    private Vector3D beamM2(DepthMap map, Vector3D wind, SurfaceLaw law) {
        map.draw(wind, tiltedUp(wind), pixelM);
        int[] tubes = new int[normals.length];
        for (int pixel = 0; pixel < map.pixels(); pixel++) {
            if (map.struck(pixel) != DepthMap.NONE) {
                tubes[map.struck(pixel)]++;
            }
        }
        double fluxPerCosine = SurfaceLaw.beamFlux(law.normalRatio(1));
        double shear = law.shear(fluxPerCosine);
        Vector3D sum = Vector3D.ZERO;
        long all = 0;
        for (int triangle = 0; triangle < tubes.length; triangle++) {
            if (tubes[triangle] > 0) {
                double facing = Vectors.dot(normals[triangle], wind);
                double cosine = Math.abs(facing);
                double alongNormal =
                        law.pressure(fluxPerCosine, fluxPerCosine * law.normalRatio(cosine)) - shear * cosine;
                sum = Vectors.plus(sum, Math.signum(facing) * tubes[triangle] * alongNormal, normals[triangle]);
                all += tubes[triangle];
            }
        }
        return Vectors.plus(sum, all * shear, wind).scalarMultiply(pixelM * pixelM);
    }

    /** The shape as the wind sees it, no more than so many pixels across whichever way it is turned. */
    public WindPicture picture(Vector3D wind, int pixelsAcross) {
        return new WindPicture(mesh, normals, wind, mesh.sizeM().getNorm() / (pixelsAcross - 2));
    }
}
