package dragpass.aero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.shape.Part;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the closed forms of free-molecular theory. */
class WindTunnelTest {
    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final double S = Flow.USUAL.speedRatio();
    private static final double W = Math.sqrt(2);

    private static Flow flow(double specular) {
        return new Flow(4.213, 150, 300, specular, 43.49);
    }

    private static Part plate(double xM, double yM) {
        return new Part(new Vector3D(xM, yM, 0), new Vector3D(0, 2, 1));
    }

    private static WindTunnel tunnel(Part... parts) {
        return new WindTunnel(Part.mesh(List.of(parts)));
    }

    private static double dragM2(WindTunnel tunnel, Vector3D wind, double specular) {
        return tunnel.resistanceM2(wind, flow(specular)).dotProduct(wind);
    }

    private static double faceOn(double f) {
        return (1 + f) * (2 + 1 / (S * S)) + (1 - f) * ROOT_PI * W / S;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 1})
    void aSphereFromAnySide(double f) {
        WindTunnel sphere = new WindTunnel(Spheres.unit(60));
        for (Vector3D wind : List.of(Vector3D.PLUS_I, Vector3D.MINUS_K, new Vector3D(1.0, 0.7))) {
            assertThat(dragM2(sphere, wind, f) / Math.PI)
                    .isCloseTo(2 + 2 / (S * S) + (1 - f) * 2 * ROOT_PI * W / (3 * S), withinPercentage(0.2));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 1})
    void aPlateAloneAndHalfHiddenBehindAnother(double f) {
        assertThat(dragM2(tunnel(plate(0, 0)), Vector3D.PLUS_I, f) / 2).isCloseTo(faceOn(f), withinPercentage(0.2));
        // Each plate is two triangles, and the shadow's edge cuts through both.
        assertThat(dragM2(tunnel(plate(0, 0), plate(-1, 1)), Vector3D.PLUS_I, f) / 3)
                .isCloseTo(faceOn(f), withinPercentage(0.2));
    }

    /** Schaaf and Chambré's diffuse plate, wetted on both sides. Edge on, only the molecules' own motion gives drag. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 2, 10, 45, 80})
    void aPlateAtAnAngleOfAttack(double attackDeg) {
        double sin = Math.sin(Math.toRadians(attackDeg));
        double expected = 2 * Math.exp(-S * S * sin * sin) / (ROOT_PI * S)
                + sin * (2 + 1 / (S * S)) * Erf.erf(S * sin)
                + ROOT_PI * W * sin * sin / S;
        Vector3D wind = new Vector3D(sin, Math.cos(Math.toRadians(attackDeg)), 0);
        assertThat(dragM2(tunnel(plate(0, 0)), wind, 0) / 2).isCloseTo(expected, withinPercentage(0.5));
    }

    @Test
    void aMirrorIsPushedAlongItsNormalAlone() {
        Vector3D resistanceM2 = tunnel(plate(0, 0)).resistanceM2(new Vector3D(Math.PI / 3, 0), flow(1));
        assertThat(resistanceM2.getX()).isCloseTo(2 * 4 * 0.25, withinPercentage(1));
        assertThat(resistanceM2.getY()).isCloseTo(0, within(1e-9));
    }

    /** The MAVEN paper says "approximately 20%" of a cold plate. */
    @Test
    void aFifthOfSpecularReflectionRaisesAPlatesDragByAboutAFifth() {
        WindTunnel plate = tunnel(plate(0, 0));
        assertThat(dragM2(plate, Vector3D.PLUS_I, 0.2) / dragM2(plate, Vector3D.PLUS_I, 0))
                .isCloseTo(1.17, within(0.005));
        assertThat(plate.resistanceM2(Vector3D.PLUS_I, new Flow(4.213, 150, 0, 0.2, 43.49))
                                .getX()
                        / plate.resistanceM2(Vector3D.PLUS_I, new Flow(4.213, 150, 0, 0, 43.49))
                                .getX())
                .isCloseTo(1.2, within(1e-3));
    }

    @Test
    void whatIsInsideABoxFeelsNothing() {
        Part box = new Part(Vector3D.ZERO, new Vector3D(3, 3, 3));
        Vector3D wind = new Vector3D(0.03, 0.02);
        assertThat(dragM2(tunnel(box, plate(0, 0)), wind, 0))
                .isCloseTo(dragM2(tunnel(box), wind, 0), withinPercentage(0.1));
    }
}
