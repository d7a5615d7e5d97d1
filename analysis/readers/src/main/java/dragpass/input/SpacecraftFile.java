package dragpass.input;

import dragpass.aero.BuiltIn;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.spacecraft.Uncertainties;
import dragpass.spacecraft.Uncertainties.Term;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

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
            "built_in",
            "simulated");

    static SpacecraftFile read(Path file, Folder folder, Batch batch, HeaderMap meanings) {
        JsonFields json = new JsonFields(
                file,
                Stream.concat(KEYS.stream(), Stream.of(Term.values()).map(Term::key))
                        .toList());
        batch.dependOn(file);
        batch.note(file, json.notices());
        RamAxis ramAxis = ramAxis(json);
        Spacecraft spacecraft = new Spacecraft(
                json.text("name"),
                method(json),
                ramAxis,
                json.number("reference_area_m2", 0.001, 5000),
                json.vector("sensor_offset_m", 30),
                json.has("count_m_s") ? json.number("count_m_s", 1e-15, 0.1) : Double.NaN,
                json.has("thruster_accel_m_s2") ? json.vector("thruster_accel_m_s2", 1) : null,
                aerodynamics(json, ramAxis, folder, batch, meanings),
                Uncertainties.of(term -> json.has(term.key()) ? json.number(term.key(), 0, term.most()) : null));
        if (json.has("built_in")) {
            batch.note(
                    file,
                    List.of(BuiltIn.named(json.text("built_in")).orElseThrow().caveat()));
        }
        return new SpacecraftFile(
                spacecraft,
                json.choice("time_tag", "start", "centre", "center").equals("start"),
                json.has("simulated")
                        && json.choice("simulated", "true", "false").equals("true"));
    }

    private static Spacecraft.Method method(JsonFields json) {
        return json.choice("method", "axial", "drag").equals("axial")
                ? Spacecraft.Method.AXIAL
                : Spacecraft.Method.DRAG;
    }

    private static RamAxis ramAxis(JsonFields json) {
        String text = json.text("ram_axis");
        return RamAxis.named(text)
                .orElseThrow(() ->
                        json.error("ram_axis", "must be one of +x, -x, +y, -y, +z and -z, not " + Names.quote(text)));
    }

    private static Aerodynamics aerodynamics(
            JsonFields json, RamAxis ramAxis, Folder folder, Batch batch, HeaderMap meanings) {
        if (json.has("built_in")) {
            if (json.has("aero_table") || json.has("coefficient")) {
                throw json.error("built_in", "takes the place of aero_table and coefficient; give one of the three");
            }
            return BuiltIn.named(json.choice("built_in", "odyssey", "mgs", "mro", "maven"))
                    .orElseThrow()
                    .table(method(json), ramAxis);
        }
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
