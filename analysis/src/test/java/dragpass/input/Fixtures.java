package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.files.Progress;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small invented inputs, in files that a test may edit. */
record Fixtures(Path folder) {
    static final String PROFILE = "mvn_acc_l3_pro-acc-p00042_20150212_v02_r01";
    private static final List<String> FIELDS = List.of(
            "Seconds from Periapsis:Seconds",
            "Areodetic Latitude:Degrees",
            "Longitude:Degrees",
            "True Local Solar Time:Hours",
            "Solar Zenith Angle:Degrees",
            "AREODETIC ALTITUDE:KM",
            "99-SEC DENSITY:KG/KM**3",
            "SIGMA 99-SEC DENSITY:KG/KM**3",
            "1-SEC DENSITY:KG/KM**3",
            "SIGMA 1-SEC DENSITY:KG/KM**3",
            "SPACECRAFT MASS:KG",
            "BIAS NOISE 1-SIGMA:KG/KM**3");

    /** Passes 7 and 8, each of 41 samples 2 s apart. */
    Fixtures campaign() throws IOException {
        write("spacecraft.json", """
                {
                  "name": "Test craft",
                  "method": "axial",
                  "ram_axis": "+y",
                  "reference_area_m2": 11,
                  "sensor_offset_m": [0.1, -0.5, 1.1],
                  "count_m_s": 1e-4,
                  "time_tag": "start",
                  "thruster_accel_m_s2": [0, 0.001, 0.004],
                  "aero_table": "aero.csv"
                }
                """);
        write(
                "aero.csv",
                "coefficient,uz,ux,density_kg_km3\n2.2,0.5,0,1\n2.0,-0.5,0,1\n1.8,0.5,0,100\n1.6,-0.5,0,100\n");
        write("orbits.csv", """
                pass,periapsis_utc,mass_kg,semi_major_axis_km,eccentricity,inclination_deg,node_deg,periapsis_argument_deg,frame
                8,2002-01-02T12:00:40Z,459,7000,0.5,93,29,84,EME2000
                7,2002-01-01T12:00:40Z,460,7000,0.5,93,28,85,
                """);
        for (int day = 1; day <= 2; day++) {
            StringBuilder rows =
                    new StringBuilder("utc,ay_m_s2,wx_rad_s,wy_rad_s,wz_rad_s,qw,qx,qy,qz,thruster_on_s\n");
            for (int s = 0; s <= 80; s += 2) {
                rows.append(String.format(
                        Locale.ROOT,
                        "2002-01-%02dT12:%02d:%02dZ,%s,0.001,0.002,0.003,0.6,0,0.8,0,0\n",
                        day,
                        s / 60,
                        s % 60,
                        Math.abs(s - 40) < 20 ? "-0.02" : "0.0001"));
            }
            write(Pass.name(6 + day) + ".csv", rows.toString());
        }
        return this;
    }

    /** Eleven rows, with a label that is right. */
    Fixtures profile(String stem, int columns) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int s = -5; s <= 5; s++) {
            double[] values = {s, 40, -10, 18, 100, 135 + 0.01 * s * s, 1.2, 0.01, 1.5 - 0.1 * s, 0.02, 1100, 0.006};
            Arrays.stream(values)
                    .limit(columns)
                    .forEach(value -> rows.append(String.format(Locale.ROOT, "%9.3f", value)));
            rows.append("\r\n");
        }
        write(stem + ".tab", rows.toString());
        String fields = IntStream.range(0, columns)
                .mapToObj(i -> "<Field_Character><name>" + FIELDS.get(i).replace(":", "</name><unit>")
                        + "</unit><field_location>" + (9 * i + 1)
                        + "</field_location><field_length>9</field_length></Field_Character>\n")
                .collect(Collectors.joining());
        write(
                stem + ".xml",
                "<Product_Observational>\n<start_date_time>2015-02-12T02:00:00Z</start_date_time><stop_date_time>2015-02-12T02:00:10Z</stop_date_time>\n<Table_Character><offset>0</offset><records>11</records><record_length>"
                        + (9 * columns + 2) + "</record_length>\n" + fields
                        + "</Table_Character></Product_Observational>\n");
        return this;
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    Fixtures edit(String name, String from, String to) throws IOException {
        String text = Files.readString(folder.resolve(name));
        assertThat(text).contains(from);
        write(name, text.replace(from, to));
        return this;
    }

    Dataset open() {
        return Inputs.open(folder, Progress.NONE);
    }
}
