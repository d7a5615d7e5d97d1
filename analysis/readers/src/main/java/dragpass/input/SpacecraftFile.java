package dragpass.input;

import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A campaign's spacecraft.json.
 *
 * @param tagsAtStart whether a row is stamped at the start of its sample, rather than at the centre
 */
record SpacecraftFile(Spacecraft spacecraft, boolean tagsAtStart, boolean simulated) {
    private static final List<String> KEYS = List.of(
            "name",
            "reference_area_m2",
            "method",
            "ram_axis",
            "sensor_offset_m",
            "count_m_s",
            "time_tag",
            "thruster_accel_m_s2",
            "aero_table",
            "coefficient",
            "simulated");

    static SpacecraftFile read(Path file, Folder folder, Batch batch, HeaderMap meanings) {
        JsonFields json = new JsonFields(file, KEYS);
        batch.dependOn(file);
        batch.note(file, json.notices());
        RamAxis ramAxis = ramAxis(json);
        Spacecraft spacecraft = new Spacecraft(
                json.text("name"),
                json.choice("method", "axial", "drag").equals("axial")
                        ? Spacecraft.Method.AXIAL
                        : Spacecraft.Method.DRAG,
                ramAxis,
                json.number("reference_area_m2", 0.001, 5000),
                json.vector("sensor_offset_m", 30),
                json.has("count_m_s") ? json.number("count_m_s", 1e-15, 0.1) : Double.NaN,
                json.has("thruster_accel_m_s2") ? json.vector("thruster_accel_m_s2", 1) : null,
                aerodynamics(json, ramAxis, folder, batch, meanings));
        return new SpacecraftFile(
                spacecraft,
                json.choice("time_tag", "start", "centre", "center").equals("start"),
                json.has("simulated")
                        && json.choice("simulated", "true", "false").equals("true"));
    }

    private static RamAxis ramAxis(JsonFields json) {
        String text = json.text("ram_axis")
                .replace('−', '-')
                .replace('–', '-')
                .replace(" ", "")
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(RamAxis.values())
                .filter(axis -> axis.label().equals(text))
                .findFirst()
                .orElseThrow(() ->
                        json.error("ram_axis", "must be one of +x, -x, +y, -y, +z and -z, not " + Names.quote(text)));
    }

    private static Aerodynamics aerodynamics(
            JsonFields json, RamAxis ramAxis, Folder folder, Batch batch, HeaderMap meanings) {
        if (json.has("aero_table") == json.has("coefficient")) {
            throw json.error("aero_table", "or coefficient must be given, but not both");
        }
        if (json.has("coefficient")) {
            return new Aerodynamics.Constant(json.number("coefficient", 0.01, AeroFile.MAX_COEFFICIENT));
        }
        String name = json.text("aero_table");
        Path table = folder.resolve(name)
                .orElseThrow(
                        () -> json.error("aero_table", "names " + Names.quote(name) + ", but there is no such file"));
        return new AeroFile(table, meanings).readAcross(ramAxis, batch);
    }
}
