package dragpass.aero;

import dragpass.numeric.Vectors;
import dragpass.shape.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The thermal part of the force, summed over points spread evenly on the surface. A depth map cannot give it, because
 * it falls mostly on surfaces that the wind sees edge on. A point counts if the mean path of its molecules is clear.
 */
final class ThermalPatches {
    /** Steps that spread points evenly over a square: the inverse powers of the plastic number. */
    private static final double FIRST_STEP = 0.7548776662466927;

    private static final double SECOND_STEP = 0.5698402909980532;

    private record Patch(Vector3D placeM, Vector3D normal, double areaM2) {}

    private final RayTree tree;
    private final List<Patch> patches = new ArrayList<>();
    private final double reachM;

    ThermalPatches(Mesh mesh, int count) {
        tree = new RayTree(mesh);
        reachM = mesh.sizeM().getNorm();
        int[] order = tree.order();
        double[] areasM2 = Arrays.stream(order)
                .mapToDouble(triangle -> mesh.areaVectorM2(triangle).getNorm())
                .toArray();
        double eachM2 = Arrays.stream(areasM2).sum() / count;
        double passedM2 = 0;
        int point = 0;
        for (int k = 0; k < order.length; k++) {
            passedM2 += areasM2[k];
            for (; (point + 0.5) * eachM2 < passedM2; point++) {
                add(mesh, order[k], point, eachM2);
            }
        }
    }

    private void add(Mesh mesh, int triangle, int point, double areaM2) {
        double first = (0.3 + point * FIRST_STEP) % 1;
        double second = (0.4 + point * SECOND_STEP) % 1;
        if (first + second > 1) {
            first = 1 - first;
            second = 1 - second;
        }
        Vector3D placeM = new Vector3D(
                1 - first - second,
                mesh.cornerM(triangle, 0),
                first,
                mesh.cornerM(triangle, 1),
                second,
                mesh.cornerM(triangle, 2));
        Vector3D normal = mesh.areaVectorM2(triangle).normalize();
        Vector3D liftM = normal.scalarMultiply(1e-6 * reachM);
        // A sheet is often stored twice, once for each side.
        int copies = Math.max(1, tree.crossings(placeM.add(liftM), liftM.scalarMultiply(-2), Integer.MAX_VALUE));
        patches.add(new Patch(placeM.add(liftM), normal, areaM2 / copies));
        patches.add(new Patch(placeM.subtract(liftM), normal.negate(), areaM2 / copies));
    }

    /** As {@link WindTunnel#resistancesM2}. */
    Vector3D resistanceM2(Vector3D wind, SurfaceLaw law) {
        Vector3D sumM2 = Vector3D.ZERO;
        for (Patch patch : patches) {
            double cosine = Vectors.dot(patch.normal(), wind);
            double normalRatio = law.normalRatio(cosine);
            if (normalRatio > -SurfaceLaw.REACH) {
                Vector3D alongSurface = Vectors.plus(wind, -cosine, patch.normal());
                Vector3D path = Vectors.plus(alongSurface, law.arrivalCosine(normalRatio), patch.normal());
                if (tree.crossings(patch.placeM(), path.scalarMultiply(reachM / path.getNorm()), 1) == 0) {
                    double flux = SurfaceLaw.thermalFlux(normalRatio);
                    double pressure = law.pressure(flux, SurfaceLaw.thermalMomentum(normalRatio));
                    sumM2 = Vectors.plus(sumM2, patch.areaM2() * pressure, patch.normal());
                    sumM2 = Vectors.plus(sumM2, patch.areaM2() * law.shear(flux), alongSurface);
                }
            }
        }
        return sumM2;
    }
}
