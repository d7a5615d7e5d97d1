package dragpass.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.bias.BiasModel;
import dragpass.files.AtomicFile;
import dragpass.files.Checksums;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.reduction.Sensitivity;
import dragpass.reduction.Settings;
import dragpass.telemetry.Leg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SessionFileTest {
    @TempDir
    Path folder;

    private Session everyChoice(Path root) {
        return Session.of(root.resolve("data"))
                .withSettings(settings -> settings.withMolecularMassDa(40))
                .withSettingsOf(
                        165,
                        settings -> settings.withBiasModel(BiasModel.CONSTANT)
                                .withVehicle(new Settings.Vehicle(455.5, null, null, root.resolve("other aero.csv"))))
                .withChoices(
                        164,
                        choices -> choices.withWindow(Leg.INBOUND, new Range(-400.1, -1000.0 / 3))
                                .withWindowOff(Leg.OUTBOUND, true)
                                .withFitRange(Leg.OUTBOUND, new Range(110, 122.5))
                                .withExcluded(List.of(new Range(5, 9))))
                .withEntry(164, entry -> entry.withReview(Review.REJECTED).withNote("=<b>\"火星\" & 🌀\nsecond line"))
                .withViews(Views.INITIAL
                        .withPass(165)
                        .withZoom("time", new Range(-50, 50))
                        .withDisplay(display -> display.withOverlays(List.of(164))
                                .withSensitivity(true, new Sensitivity.Target(Leg.INBOUND, 120))));
    }

    private Path saved() {
        Path file = folder.resolve("day.dragpass");
        new SessionFile(everyChoice(folder), Checksums.NONE).write(file);
        return file;
    }

    private Path edited(String from, String to) throws IOException {
        Path file = saved();
        assertThat(Files.readString(file)).contains(from);
        return Files.writeString(file, Files.readString(file).replace(from, to));
    }

    @Test
    void everyChoiceComesBackExactlyAlsoInAnotherFolder() throws IOException {
        assertThat(Files.readString(saved())).doesNotContain(folder.toString()).doesNotContain("dragpass.");
        Path moved = Files.copy(
                saved(), Files.createDirectory(folder.resolve("moved")).resolve("day.dragpass"));
        assertThat(SessionFile.read(moved).session()).isEqualTo(everyChoice(folder.resolve("moved")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyKeyThatAFileLacksTakesItsDefault(int version) throws IOException {
        Path file = Files.writeString(folder.resolve("bare.dragpass"), """
                {"format": "dragpass-session", "version": %d, "input": "data", "views": {"campaign": {"map": {}}},
                 "passes": {"7": {"note": "kept", "choices": {"inbound": {}}, "settings": {"molecular_mass_da": 40}}}}
                """.formatted(version));
        assertThat(SessionFile.read(file).session())
                .isEqualTo(Session.of(folder.resolve("data"))
                        .withEntry(7, entry -> entry.withNote("kept"))
                        .withSettingsOf(7, settings -> settings.withMolecularMassDa(40)));
    }

    @Test
    void anEditorsEncodingAndLineEndsDoNotMatter() throws IOException {
        Path file = saved();
        Files.write(
                file, Files.readString(file).replace("\n", "\r\n").getBytes(java.nio.charset.StandardCharsets.UTF_16));
        assertThat(SessionFile.read(file).session()).isEqualTo(everyChoice(folder));
    }

    @Test
    void aNewerFormatIsNeitherReadNorOverwritten() throws IOException {
        Path file = edited("\"version\": 2", "\"version\": 3, \"novelty\": []");
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> SessionFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("newer DragPass");
        assertThatThrownBy(this::saved).hasMessageContaining("newer DragPass");
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"review\": \"rejected\" | \"reveiw\": \"rejected\" | passes.164.reveiw",
                "\"rejected\" | \"maybe\" | \"maybe\" is not allowed",
                "\"width_s\": 7 | \"width_s\": 8 | odd number",
                "[ 5.0, 9.0 ] | [ 9.0, 5.0 ] | must not end",
                "[ 5.0, 9.0 ] | null | passes.164.choices",
                "\"input\": \"data\", | \"input\": \"data\" | line 6",
                "\"dragpass-session\" | \"other\" | not a DragPass session"
            })
    void aDamagedSessionGetsAMessageThatNamesThePlace(String from, String to, String expected) throws IOException {
        Path file = edited(from, to);
        assertThatThrownBy(() -> SessionFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void mutatedSessionsGiveASessionOrAPlainMessage() throws IOException {
        String text = Files.readString(saved());
        List<String> tokens = List.of("null", "[]", "{}", "\"\"", "-1", "1e999", "true", "[null]", "\"\\u0000\"");
        List<java.util.regex.MatchResult> values = Pattern.compile(
                        "(?<=: )(\"[^\"]*\"|[\\w.-]+|\\[[^\\[\\]]*]|\\{[^{}]*})")
                .matcher(text)
                .results()
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            java.util.regex.MatchResult value = values.get(random.nextInt(values.size()));
            Path file = Files.writeString(
                    folder.resolve("mutated.dragpass"),
                    text.substring(0, value.start())
                            + tokens.get(random.nextInt(tokens.size()))
                            + text.substring(value.end()));
            try {
                assertThat(SessionFile.read(file).session().input()).isAbsolute();
            } catch (InputException refused) {
                assertThat(refused.getMessage())
                        .startsWith(file.toString())
                        .doesNotContain("Exception", "java.", "fasterxml");
            }
        }
    }

    @Test
    void aFailedWriteKeepsTheOldFileAndLeavesNoScratch() throws IOException {
        Path file = saved();
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessage(file + ": cannot be written: No space left on device");
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("day.dragpass");
    }

    @Test
    void aSettingForAllPassesReachesThoseWithTheirOwn() {
        Session session = everyChoice(folder).withSettings(settings -> settings.withMolecularMassDa(30));
        assertThat(session.settingsOf(165).molecularMassDa()).isEqualTo(30);
        assertThat(session.settingsOf(165).biasModel()).isEqualTo(BiasModel.CONSTANT);
        assertThat(session.settingsOf(164).biasModel()).isEqualTo(BiasModel.LINEAR);
    }

    @Test
    void whatLayOutsideAMovedFolderIsFoundWhereItStayed() throws IOException {
        Path table = Files.writeString(folder.resolve("aero.csv"), "");
        Path before = Files.createDirectories(folder.resolve("before/data")).getParent();
        new SessionFile(
                        Session.of(before.resolve("data"))
                                .withSettings(settings ->
                                        settings.withVehicle(new Settings.Vehicle(null, null, null, table))),
                        Checksums.of(List.of(table)))
                .write(before.resolve("day.dragpass"));
        Path after = Files.move(
                before, Files.createDirectory(folder.resolve("deeper")).resolve("after"));

        SessionFile read = SessionFile.read(after.resolve("day.dragpass"));
        assertThat(read.session().input()).isEqualTo(after.resolve("data"));
        assertThat(read.session().namedFiles()).containsExactly(table.toRealPath());
        assertThat(read.checksums().sha256()).containsOnlyKeys(table.toRealPath());

        Path cameAlong = Files.copy(table, folder.resolve("deeper/aero.csv"));
        assertThat(SessionFile.read(after.resolve("day.dragpass")).session().namedFiles())
                .containsExactly(cameAlong);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @DisabledOnOs(OS.WINDOWS)
    void aSessionIsReadAndSavedThroughALinkToItOrToItsFolder(boolean toFolder) throws IOException {
        Path data = Files.createDirectories(folder.resolve("project/data")).toRealPath();
        Path file = data.resolveSibling("sessions/day.dragpass");
        new SessionFile(Session.of(data), Checksums.NONE).write(file);
        Path link = toFolder
                ? Files.createSymbolicLink(folder.resolve("today"), file.getParent())
                        .resolve("day.dragpass")
                : Files.createSymbolicLink(folder.resolve("today.dragpass"), file);
        // A namesake beside the link must not be taken for the data.
        Files.createDirectories(folder.resolve("data"));

        assertThat(SessionFile.read(link).session().input()).isEqualTo(data);
        SessionFile.read(link).write(link);
        assertThat(file).content().contains("\"input\": \"../data\"");
    }

    @Test
    void aTurkishLocaleWritesTheSameFileAndWhatItWroteBeforeStillOpens() throws IOException {
        String usual = Files.readString(saved());
        Locale before = Locale.getDefault();
        try {
            for (Locale locale : List.of(Locale.forLanguageTag("tr"), Locale.US)) {
                Locale.setDefault(locale);
                assertThat(saved()).hasContent(usual);
                assertThat(SessionFile.read(saved()).session()).isEqualTo(everyChoice(folder));
                assertThat(SessionFile.read(edited("\"linear\"", "\"lınear\"")).session())
                        .isEqualTo(everyChoice(folder));
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
