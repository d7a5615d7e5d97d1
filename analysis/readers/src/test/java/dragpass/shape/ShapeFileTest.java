package dragpass.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapeFileTest {
    private static final double[] BOX_M = Part.coordinatesM(List.of(new Part(Vector3D.PLUS_I, new Vector3D(1, 2, 3))));
    private static final String CORNERS = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n";

    @TempDir
    Path folder;

    private ShapeFile read(String name, byte[] bytes, LengthUnit unit) throws IOException {
        return ShapeFile.read(Files.write(folder.resolve(name), bytes), unit);
    }

    private ShapeFile read(String name, String text) throws IOException {
        return read(name, text.getBytes(StandardCharsets.UTF_8), LengthUnit.M);
    }

    private static byte[] binary(double perMetre) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * 12).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("solid, though binary".getBytes(StandardCharsets.US_ASCII)).putInt(80, 12);
        for (int k = 0; k < BOX_M.length; k++) {
            bytes.putFloat(84 + 50 * (k / 9) + 12 + 4 * (k % 9), (float) (perMetre * BOX_M[k]));
        }
        return bytes.array();
    }

    private static String text() {
        StringBuilder text = new StringBuilder("solid box\n");
        for (int k = 0; k < BOX_M.length; k += 3) {
            text.append(k % 9 == 0 ? "facet normal 0 0 0\nouter loop\n" : "")
                    .append("vertex " + BOX_M[k] + " " + BOX_M[k + 1] + " " + BOX_M[k + 2] + "\n")
                    .append(k % 9 == 6 ? "endloop\nendfacet\n" : "");
        }
        return text + "endsolid box\n";
    }

    private static double surfaceM2(ShapeFile shape) {
        return IntStream.range(0, shape.mesh().triangles())
                .mapToDouble(triangle -> shape.mesh().areaVectorM2(triangle).getNorm())
                .sum();
    }

    @Test
    void everyFormGivesTheSameBox() throws IOException {
        for (ShapeFile shape : List.of(
                read("binary.STL", binary(1), LengthUnit.M),
                read("mm.stl", binary(1000), LengthUnit.MM),
                read("text.stl", text()),
                read("german.stl", "\uFEFF" + text().replace('.', ',').replace("\n", "\r\n")),
                read("wide.stl", text().getBytes(StandardCharsets.UTF_16), LengthUnit.M),
                read("parts.csv", "shape,x_m,y_m,z_m,size_x_m,size_y_m,size_z_m,turn_z_deg\nbox,1,0,0,2,1,3,90\n"))) {
            assertThat(shape.mesh().sizeM().distance(new Vector3D(1, 2, 3))).isLessThan(1e-6);
            assertThat(surfaceM2(shape)).isCloseTo(22, within(1e-6));
            assertThat(shape.notices()).isEmpty();
        }
    }

    @Test
    void aConcaveFaceKeepsItsNotch() throws IOException {
        ShapeFile shape = read(
                "ell.obj",
                "v 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nvn 0 0 1\nf 2//1 3//1 4//1 -2 -1 1\n");
        assertThat(surfaceM2(shape)).isCloseTo(3, within(1e-9));
    }

    @Test
    void namesAMeshThatIsOpenOrInsideOut() throws IOException {
        assertThat(read("sound.obj", CORNERS + "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n")
                        .notices())
                .isEmpty();
        assertThat(read("open.obj", CORNERS + "f 1 3 2\nf 1 2 4\nf 1 4 3\n").notices())
                .singleElement()
                .asString()
                .contains("is open: 3 edges");
        assertThat(read("reversed.obj", CORNERS + "f 1 2 3\nf 1 4 2\nf 1 3 4\nf 2 4 3\n")
                        .notices())
                .singleElement()
                .asString()
                .contains("is inside out");
        assertThat(read("mixed.obj", CORNERS + "f 1 2 3\nf 1 2 4\nf 1 4 3\nf 2 3 4\n")
                        .notices())
                .singleElement()
                .asString()
                .contains("partly inside out");
    }

    @Test
    void refusesWithTheCause() {
        assertThatThrownBy(() -> read("mm.stl", binary(1000), LengthUnit.M))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("millimetres");
        assertThatThrownBy(() -> read("none.stl", "solid none\nendsolid none\n"))
                .hasMessageContaining("empty");
        assertThatThrownBy(() -> read("blank.obj", "")).hasMessageContaining("empty");
        assertThatThrownBy(() -> read("cut.stl", Arrays.copyOf(binary(1), 400), LengthUnit.M))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("far.obj", CORNERS + "f 1 2 9\n"))
                .hasMessageContaining("line 5")
                .hasMessageContaining("vertex 9");
        assertThatThrownBy(() -> read("nan.obj", "v 0 nan 0\n")).hasMessageContaining("not a number");
        assertThatThrownBy(() -> read("huge.obj", CORNERS + "f 1 2 3\n".repeat(ShapeFile.MOST_TRIANGLES + 1)))
                .hasMessageContaining("limit of");
    }
}
