package dragpass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputWatchTest {
    private static final Path SAMPLE =
            Path.of(System.getProperty("dragpass.root"), "sample-sessions", "simulated-odyssey");

    @TempDir
    Path folder;

    private final InputWatch watch = new InputWatch();
    private Subject subject;
    private Instant now = Instant.now();

    @BeforeEach
    void openThreePasses() throws IOException {
        for (String name : List.of("spacecraft.json", "aero.csv", "P164.csv", "P165.csv", "P166.csv")) {
            copy(name);
        }
        listOrbits(3);
        Opened opened = watch.openFirst(
                folder, OptionalInt.empty(), Whereabouts.UNCHANGED, UnaryOperator.identity(), Progress.NONE);
        subject = new Subject(opened.workbook(), opened.session());
    }

    private void copy(String name) throws IOException {
        Files.copy(SAMPLE.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }

    private void listOrbits(int count) throws IOException {
        Files.write(
                folder.resolve("orbits.csv"),
                Files.readAllLines(SAMPLE.resolve("orbits.csv")).stream()
                        .filter(row -> row.matches("(pass|16[4-9]),.*"))
                        .limit(count + 1)
                        .toList());
    }

    private Optional<News> after(int seconds) {
        now = now.plusSeconds(seconds);
        Optional<InputWatch.Update> update = watch.look(subject, now);
        update.ifPresent(fresh -> subject = new Subject(fresh.workbook(), fresh.followedBy(subject.session())));
        return update.map(InputWatch.Update::news);
    }

    private News atRest() {
        assertThat(after(1)).isEmpty();
        return after(3).orElseThrow();
    }

    @Test
    void aNewPassIsAddedDataAndGivesWhatAFreshReadingGives() throws IOException {
        Pass kept = subject.workbook().dataset().pass(165).orElseThrow();
        subject = new Subject(
                subject.workbook(),
                subject.session()
                        .withViews(Views.INITIAL.withCampaign(display ->
                                display.withPasses(new Range(165, 166)).withMapPasses(new Range(164, 165)))));
        assertThat(after(5)).isEmpty();
        copy("P167.csv");
        listOrbits(4);
        News news = atRest();
        assertThat(news.passes()).containsExactly(167);
        assertThat(news.files().sentences("now")).containsExactly("New now: P167.csv.", "Rows added now: orbits.csv.");
        assertThat(subject.session().views().campaign().passes()).isEqualTo(new Range(165, 167));
        assertThat(subject.session().views().campaign().mapPasses()).isEqualTo(new Range(164, 165));
        assertThat(subject.workbook().dataset().pass(165)).containsSame(kept);
        assertThat(densities(subject.workbook())).isEqualTo(densities(Opened.read(subject.session(), Progress.NONE)));
        assertThat(after(60)).isEmpty();
    }

    private List<Estimate> densities(Workbook workbook) {
        return workbook.study(subject.session(), Progress.NONE).outcomes().stream()
                .map(Quantity.DENSITY::of)
                .toList();
    }

    @Test
    void aHalfCopiedPassWaitsWithoutHoldingUpTheNext() throws IOException {
        String whole = Files.readString(SAMPLE.resolve("P167.csv"));
        Files.writeString(
                folder.resolve("P167.csv"), whole.substring(0, whole.indexOf('\n', 3 * whole.length() / 4) + 30));
        copy("P168.csv");
        listOrbits(5);
        assertThat(atRest().passes()).containsExactly(168);
        assertThat(subject.study().unread()).singleElement().asString().contains("P167", "still being copied");
        assertThat(after(120)).isEmpty();
        assertThat(watch.waiting()).containsExactly(folder.resolve("P167.csv"));
        copy("P167.csv");
        News news = atRest();
        assertThat(news.passes()).containsExactly(167);
        assertThat(news.files().overturned()).isEmpty();
    }

    @Test
    void alteredDataIsToldFromAddedAndMarksAnAcceptedPass() throws IOException {
        subject = new Subject(subject.workbook(), new Acceptances(subject).accept(List.of(165)));
        List<String> orbits = Files.readAllLines(folder.resolve("orbits.csv"));
        String[] cells = orbits.get(2).split(",", -1);
        cells[List.of(orbits.get(0).split(",", -1)).indexOf("mass_kg")] = "500";
        orbits.set(2, String.join(",", cells));
        Files.write(folder.resolve("orbits.csv"), orbits);
        assertThat(atRest().files().altered()).containsExactly(folder.resolve("orbits.csv"));
        Revision revision = new Acceptances(subject)
                .revision(subject.study().outcome(165).orElseThrow())
                .orElseThrow();
        assertThat(revision.cause()).isEqualTo("its data has changed");
        assertThat(revision.shifts())
                .filteredOn(shift -> shift.quantity() == Quantity.DENSITY)
                .singleElement()
                .matches(shift -> shift.sigmas() > 0);
    }

    @Test
    void aChangeThatKeepsSizeAndDateIsFoundByReload() throws IOException {
        Path file = folder.resolve("spacecraft.json");
        List<Estimate> before = densities(subject.workbook());
        FileTime date = Files.getLastModifiedTime(file);
        Files.writeString(file, Files.readString(file).replace("11.0", "22.0"));
        Files.setLastModifiedTime(file, date);
        assertThat(after(60)).isEmpty();
        Workbook fresh = watch.reload(subject).orElseThrow().workbook();
        assertThat(densities(fresh).get(2).value())
                .isLessThan(0.7 * before.get(2).value());
    }

    @Test
    void anInputThatBreaksIsReportedOnceAndTakenUpWhenMended() throws IOException {
        Files.writeString(folder.resolve("orbits.csv"), "pass\n164\n");
        after(1);
        assertThatThrownBy(() -> after(3)).isInstanceOf(InputException.class).hasMessageContaining("orbits.csv");
        assertThat(after(3)).isEmpty();
        assertThat(watch.isRefused()).isTrue();
        copy("P167.csv");
        listOrbits(4);
        assertThat(atRest().passes()).containsExactly(167);
        assertThat(watch.isRefused()).isFalse();
    }

    @Test
    void aSavedSessionLearnsWhatCameWhileItWasClosed(@TempDir Path elsewhere) throws IOException {
        Path file = elsewhere.resolve("day.dragpass");
        subject.workbook()
                .save(
                        subject.session()
                                .withViews(
                                        Views.INITIAL.withCampaign(display -> display.withPasses(new Range(165, 166)))),
                        file);
        copy("P167.csv");
        listOrbits(4);
        Opened opened = Opened.open(file, Progress.NONE);
        assertThat(opened.news().passes()).containsExactly(167);
        assertThat(opened.news().files().overturned()).isEmpty();
        assertThat(opened.session().views().campaign().passes()).isEqualTo(new Range(165, 167));
    }

    @Test
    void anAcceptanceWithoutNumbersTakesThePresentOnesUnlessItsFileChanged() {
        Session old = subject.session()
                .withEntry(164, entry -> entry.withReview(Review.ACCEPTED))
                .withEntry(165, entry -> entry.withReview(Review.ACCEPTED));
        Subject completed = new Subject(
                subject.workbook(),
                new Acceptances(new Subject(subject.workbook(), old))
                        .completion(Set.of(165))
                        .apply(old));
        assertThat(completed.session().entry(164).accepted().numbers()).containsKey("density_kg_km3");
        assertThat(completed.study().outcomes())
                .map(outcome -> new Acceptances(completed).revision(outcome).isPresent())
                .containsExactly(false, true, false);
    }
}
