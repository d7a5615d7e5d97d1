package dragpass.simulate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dragpass.files.AtomicFile;
import dragpass.spacecraft.Spacecraft;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The spacecraft.json of a simulated campaign. */
final class SpacecraftJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private SpacecraftJson() {}

    static AtomicFile.Content of(Vehicle vehicle, String aeroFile) {
        Spacecraft spacecraft = vehicle.spacecraft();
        ObjectNode root = JSON.createObjectNode()
                .put("name", spacecraft.name())
                .put("simulated", true)
                .put("method", spacecraft.method().name().toLowerCase(Locale.ROOT))
                .put("ram_axis", spacecraft.ramAxis().label())
                .put("reference_area_m2", spacecraft.referenceAreaM2());
        put(root, "sensor_offset_m", spacecraft.sensorOffsetM());
        if (vehicle.counts()) {
            root.put("count_m_s", spacecraft.countMS());
        }
        root.put("time_tag", vehicle.counts() ? "start" : "centre");
        Vector3D thrust = spacecraft.thrusterAccelMS2();
        if (thrust != null) {
            put(root, "thruster_accel_m_s2", thrust);
        }
        root.put("aero_table", aeroFile);
        // The same line ends on every system.
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return out -> out.write((JSON.writer(layout).writeValueAsString(root) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    static boolean saysSimulated(Path file) throws IOException {
        try {
            return JSON.readTree(Files.readAllBytes(file)).path("simulated").booleanValue();
        } catch (JsonProcessingException notOurs) {
            return false;
        }
    }

    private static void put(ObjectNode root, String key, Vector3D vector) {
        root.putArray(key).add(vector.getX()).add(vector.getY()).add(vector.getZ());
    }
}
