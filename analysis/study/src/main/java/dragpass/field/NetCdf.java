package dragpass.field;

import dragpass.numeric.Samples;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the classic NetCDF format, with fixed dimensions only. That is a header and big-endian arrays, and the one Java
 * library for it would be larger than the rest of DragPass.
 */
final class NetCdf {
    static final float FILL = 9.96921e36f;

    private static final int CHAR = 2;
    private static final int FLOAT = 5;
    private static final int DOUBLE = 6;
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;

    private record Variable(
            String name, List<String> dimensions, Map<String, Object> attributes, int type, ByteBuffer data) {}

    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final List<Variable> variables = new ArrayList<>();

    /** Of the file: a text or a double. */
    void attribute(String name, Object value) {
        attributes.put(name, value);
    }

    /** A dimension with its coordinate variable. The attributes are names and texts in turn. */
    void coordinate(String name, Samples values, String... attributes) {
        dimensions.put(name, values.size());
        doubles(name, name, values, attributes);
    }

    void doubles(String name, String dimension, Samples values, String... attributes) {
        ByteBuffer data = ByteBuffer.allocate(Double.BYTES * values.size());
        data.asDoubleBuffer().put(values.toArray());
        variables.add(new Variable(name, List.of(dimension), pairs(attributes), DOUBLE, data));
    }

    /** Over every dimension so far. NaN is written as the fill value. */
    void floats(String name, float[] values, String... attributes) {
        ByteBuffer data = ByteBuffer.allocate(Float.BYTES * values.length);
        for (float value : values) {
            data.putFloat(Float.isNaN(value) ? FILL : value);
        }
        Map<String, Object> all = pairs(attributes);
        all.put("_FillValue", FILL);
        variables.add(new Variable(name, List.copyOf(dimensions.keySet()), all, FLOAT, data));
    }

    private static Map<String, Object> pairs(String[] namesAndTexts) {
        Map<String, Object> pairs = new LinkedHashMap<>();
        for (int k = 0; k < namesAndTexts.length; k += 2) {
            pairs.put(namesAndTexts[k], namesAndTexts[k + 1]);
        }
        return pairs;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(header(header(0).length));
        for (Variable variable : variables) {
            out.write(variable.data().array());
        }
    }

    private byte[] header(int dataStart) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(new byte[] {'C', 'D', 'F', 1, 0, 0, 0, 0});
        out.writeInt(DIMENSIONS);
        out.writeInt(dimensions.size());
        for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
            text(out, dimension.getKey());
            out.writeInt(dimension.getValue());
        }
        attributes(out, attributes);
        out.writeInt(VARIABLES);
        out.writeInt(variables.size());
        List<String> order = List.copyOf(dimensions.keySet());
        int start = dataStart;
        for (Variable variable : variables) {
            text(out, variable.name());
            out.writeInt(variable.dimensions().size());
            for (String dimension : variable.dimensions()) {
                out.writeInt(order.indexOf(dimension));
            }
            attributes(out, variable.attributes());
            out.writeInt(variable.type());
            out.writeInt(variable.data().capacity());
            out.writeInt(start);
            start += variable.data().capacity();
        }
        return bytes.toByteArray();
    }

    private static void attributes(DataOutputStream out, Map<String, Object> attributes) throws IOException {
        out.writeInt(attributes.isEmpty() ? 0 : ATTRIBUTES);
        out.writeInt(attributes.size());
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            text(out, attribute.getKey());
            if (attribute.getValue() instanceof Float number) {
                out.writeInt(FLOAT);
                out.writeInt(1);
                out.writeFloat(number);
            } else if (attribute.getValue() instanceof Double number) {
                out.writeInt(DOUBLE);
                out.writeInt(1);
                out.writeDouble(number);
            } else {
                out.writeInt(CHAR);
                text(out, attribute.getValue().toString());
            }
        }
    }

    /** Its length, and its bytes padded to a multiple of four. */
    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
    }
}
