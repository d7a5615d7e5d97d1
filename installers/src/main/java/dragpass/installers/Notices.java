package dragpass.installers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gathers the licence and notice files that the libraries carry. */
final class Notices {
    private Notices() {}

    /** Each distinct text once, under the names of the jars that hold it. */
    static String inside(List<Path> jars) throws IOException {
        Map<String, List<String>> holders = new LinkedHashMap<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : zip.stream()
                        .filter(candidate -> candidate
                                .getName()
                                .matches("(?i)(.*/)?[\\w.-]*(licen[cs]e|notice)[\\w-]*(\\.txt|\\.md)?"))
                        .toList()) {
                    holders.computeIfAbsent(
                                    new String(zip.getInputStream(entry).readAllBytes(), UTF_8).strip(),
                                    text -> new ArrayList<>())
                            .add(String.valueOf(jar.getFileName()));
                }
            }
        }
        return holders.entrySet().stream()
                .map(text -> "\n\n==== " + String.join(", ", text.getValue()) + "\n\n" + text.getKey() + "\n")
                .collect(Collectors.joining());
    }
}
