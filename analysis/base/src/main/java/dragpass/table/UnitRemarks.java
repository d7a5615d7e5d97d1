package dragpass.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Units that the lines above a table give in words, such as "# altitude in m" or "density [kg/m3]". */
final class UnitRemarks {
    private static final Set<String> LINKS = Set.of("", "in", "is", "are", "given", "unit", "units", "of", "positive");
    private static final int LONGEST_LINE = 400;

    private UnitRemarks() {}

    /** The header's names, with a unit for each that lacks one and has a remark. */
    static List<String> joinedTo(Header header, List<Line> remarks, Consumer<String> notices) {
        List<String> names = new ArrayList<>(header.names());
        for (int position = 0; position < names.size(); position++) {
            for (Line line : header.lacksUnit(position) ? remarks : List.<Line>of()) {
                String unit = line.text().length() > LONGEST_LINE ? "" : unitIn(line, header, position);
                if (!unit.isEmpty()) {
                    notices.accept(Names.quote(names.get(position)) + " was read as " + unit + ", as line "
                            + line.number() + " says");
                    names.set(position, names.get(position) + " (" + unit + ")");
                    break;
                }
            }
        }
        return names;
    }

    private static String unitIn(Line line, Header header, int position) {
        List<String> words = List.of(line.text().split("[\\s,:;=(){}\\[\\]]+", -1));
        String name = Names.key(header.names().get(position));
        for (int first = 0; first < words.size(); first++) {
            for (int end = first + 1; end <= Math.min(words.size(), first + 3); end++) {
                String key = Names.key(String.join("", words.subList(first, end)));
                String unit = key.equals(name) || key.equals(name + "s")
                        ? unitAt(words.subList(end, words.size()), header, position)
                        : "";
                if (!unit.isEmpty()) {
                    return unit;
                }
            }
        }
        return "";
    }

    private static String unitAt(List<String> rest, Header header, int position) {
        List<String> words = rest.stream()
                .dropWhile(word -> LINKS.contains(Header.key(word)))
                .limit(4)
                .toList();
        for (int count = Math.min(3, words.size()); count > 0; count--) {
            String unit = String.join(" ", words.subList(0, count)).strip();
            // "Longitude west of Tharsis" gives no unit.
            boolean place = unit.equalsIgnoreCase("west")
                    && count < words.size()
                    && words.get(count).equals("of");
            if (!place && header.takes(position, unit)) {
                return unit;
            }
        }
        return "";
    }
}
