package dragpass.label;

import dragpass.table.Coding;
import dragpass.table.Field;
import dragpass.table.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The keywords of PDS3 (in capitals) and PDS4 that change what a field's values mean. Each is applied, or else the
 * field is refused when it is asked for. Statistics such as MAXIMUM, and display formats, change nothing.
 */
final class Keywords {

    private static final Pattern MISSING = Pattern.compile(
            "(?i)(core_)?(missing|invalid|null|unknown|not_applicable|error|infinity)(_constant|_value)?|fill_value");
    private static final Pattern SATURATED = Pattern.compile(
            "(?i)saturated_constant|(core_)?(high|low)_(instr|instrument|repr|representation)_saturation");
    private static final Pattern BASED = Pattern.compile("(2|8|16)#([-+]?[0-9A-Fa-f]{1,15})#");
    private static final Pattern LONGITUDE =
            Pattern.compile("(?!.*(sun|solar|node|peri)).*lon(g|gitude)?(west|east|w|e)?");
    private static final Pattern WEST_IN_PROSE = inProse("west");
    private static final Pattern EAST_IN_PROSE = inProse("east");

    private final Part field;
    private final Part root;
    private final List<Part> scopes;
    private final List<String> refusals = new ArrayList<>();

    /** A keyword of the field beats one of its table, and that beats one of the whole label. */
    Keywords(Part field, Part table, Part root) {
        this.field = field;
        this.root = root;
        this.scopes = Stream.concat(field.all("Special_Constants"), Stream.of(field, table, root))
                .toList();
    }

    private static Pattern inProse(String side) {
        return Pattern.compile(
                "(?i)\\b(@(ward)?[ -](longitude|positive)|(positive|increas\\w+|measured|degrees|longitude)[ ,(]+(to(wards?)? (the )?)?@)"
                        .replace("@", side));
    }

    Field field(String name, String writtenUnit, int start, int width) {
        String type = (field.own("DATA_TYPE") + field.own("data_type")).toUpperCase(Locale.ROOT);
        String unit = Label.unit(writtenUnit);
        double scale = number(1, "SCALING_FACTOR", "scaling_factor");
        double offset = number(0, "OFFSET", "value_offset");
        if (scale == 0) {
            refusals.add("its scaling factor is 0");
        }
        if (field.all("BIT_COLUMN").findAny().isPresent()
                || !field.own("BIT_MASK").matches("|N/A|2#1+#|16#F+#")) {
            refusals.add("the label packs it into bits, which has no meaning in a text table");
        }
        if (LONGITUDE.matcher(Names.key(name)).matches() && isWest(name + " " + writtenUnit)) {
            String angle = Names.key(unit).replace("west", "");
            double degrees = angle.matches("rad(ians?)?") ? 180 / Math.PI : 1;
            unit = angle.matches("|deg(rees?)?|rad(ians?)?") ? "deg west" : unit;
            scale *= degrees;
            offset *= degrees;
        }
        int radix = type.matches(".*BASE(2|8|16)") ? Integer.parseInt(type.replaceAll(".*BASE", "")) : 10;
        List<String> range = values(field.own("VALID_RANGE"));
        double least = range.size() == 2
                ? bound(range.get(0), unit, -1)
                : bound(nearest("VALID_MINIMUM", "valid_minimum"), unit, -1);
        double greatest = range.size() == 2
                ? bound(range.get(1), unit, 1)
                : bound(nearest("VALID_MAXIMUM", "valid_maximum"), unit, 1);
        if (least > greatest) {
            refusals.add("its valid minimum is above its valid maximum");
        }
        return new Field(
                name,
                unit,
                start,
                width,
                type.matches(".*(REAL|INTEGER|FLOAT).*"),
                constants(MISSING),
                scale,
                offset,
                new Coding(constants(SATURATED), least, greatest, radix, String.join("; ", refusals)));
    }

    private boolean isWest(String nameAndUnit) {
        String own = nameAndUnit.toLowerCase(Locale.ROOT);
        if (own.contains("west") || own.contains("east")) {
            return own.contains("west");
        }
        String stated = Stream.concat(
                        Stream.of(nearest("POSITIVE_LONGITUDE_DIRECTION"), root.textOf("longitude_direction")),
                        root.all("IMAGE_MAP_PROJECTION").map(map -> map.own("POSITIVE_LONGITUDE_DIRECTION")))
                .filter(Part::says)
                .findFirst()
                .orElse("")
                .toLowerCase(Locale.ROOT);
        String prose = field.own("DESCRIPTION") + field.own("description").replaceAll("\\s+", " ");
        boolean west = WEST_IN_PROSE.matcher(prose).find();
        boolean east = EAST_IN_PROSE.matcher(prose).find();
        if (stated.isEmpty()) {
            // Planetographic longitudes run against the rotation, which on Mars is westward.
            return west != east ? west : nearest("COORDINATE_SYSTEM_NAME").equalsIgnoreCase("PLANETOGRAPHIC");
        }
        if (stated.contains("west") == stated.contains("east")) {
            refusals.add("the direction of longitude, " + Names.quote(stated) + ", is neither east nor west");
        } else if (west != east && west != stated.contains("west")) {
            refusals.add(
                    "the label's keyword and its description disagree on whether longitude runs east or west; correct one");
        }
        return stated.contains("west");
    }

    private String nearest(String... keywords) {
        return scopes.stream()
                .flatMap(scope -> Arrays.stream(keywords).map(scope::own))
                .filter(Part::says)
                .findFirst()
                .orElse("");
    }

    private List<String> constants(Pattern keyword) {
        return scopes.stream()
                .map(scope -> scope.children().stream()
                        .filter(part -> keyword.matcher(part.name()).matches())
                        .flatMap(part -> values(part.text()).stream())
                        .map(Keywords::bare)
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** One value, or those of a set or a sequence. */
    private static List<String> values(String text) {
        return Arrays.stream(text.split(","))
                .map(value -> value.replace("\"", "").strip())
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Without its unit, and in base ten. */
    private static String bare(String value) {
        String text = value.replaceFirst("<.*", "").strip();
        Matcher based = BASED.matcher(text);
        try {
            return based.matches()
                    ? Long.toString(Long.parseLong(based.group(2), Integer.parseInt(based.group(1))))
                    : text;
        } catch (NumberFormatException notInThatBase) {
            return text;
        }
    }

    /** Infinite, with this sign, where there is none. A bound on a time or a text is no number, and is passed over. */
    private double bound(String text, String unit, int sign) {
        String own = Label.unit(text.replaceFirst("^[^<]*<?", "").replace(">", ""));
        if (!own.isEmpty()
                && !unit.isEmpty()
                && !Names.key(unit).startsWith(Names.key(own).replaceFirst("^degrees?", "deg"))) {
            refusals.add("its valid range is in " + Names.quote(own) + ", but its values are in " + Names.quote(unit));
        }
        double value = Field.number(bare(text));
        return Double.isNaN(value) ? sign * Double.POSITIVE_INFINITY : value;
    }

    private double number(double otherwise, String pds3, String pds4) {
        String written = bare(field.own(pds3) + field.own(pds4));
        double value = written.matches("|N/A|NULL") ? otherwise : Field.number(written);
        if (Double.isFinite(value)) {
            return value;
        }
        refusals.add(
                "its " + (field.own(pds3).isEmpty() ? pds4 : pds3) + " " + Names.quote(written) + " is not a number");
        return otherwise;
    }
}
