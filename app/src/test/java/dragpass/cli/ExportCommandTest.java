package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.catalogue.Catalogue;
import dragpass.files.Checksums;
import dragpass.files.Progress;
import dragpass.files.Version;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.plots.FigureKind;
import dragpass.print.Printout;
import dragpass.print.Provenance;
import dragpass.reduction.Reduction;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.study.Opened;
import dragpass.telemetry.Leg;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExportCommandTest {
    private static final String AWKWARD = "=1+1 <b> & \"ρ\" it's Марс 火星 🚀";

    @TempDir
    Path scratch;

    private Path campaign;

    @BeforeEach
    void copyCampaign() throws IOException {
        campaign = TestData.smallCampaign(scratch.resolve("my data"), 3);
    }

    private Path export(Path input, String name, Object... options) {
        Path file = scratch.resolve(name);
        Run run = Run.of(Stream.concat(Stream.of("export", input, "--out", file), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return file;
    }

    private Path sessionWith(UnaryOperator<Session> change) {
        Opened opened = Opened.open(campaign, Progress.NONE);
        Path file = scratch.resolve("work.dragpass");
        opened.workbook().save(change.apply(opened.session()), file);
        return file;
    }

    private Path editedSession() {
        return sessionWith(session -> session.withChoices(
                        165, choices -> choices.withWindow(Leg.INBOUND, new Range(-380, -300)))
                .withEntry(165, entry -> entry.withNote("confidential"))
                .withSettingsOf(165, settings -> settings.withMolecularMassDa(40))
                .withViews(session.views().withPass(165).withZoom("time", new Range(-100, 100))));
    }

    private static List<Element> elements(Path svg, String name) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
        NodeList found = document.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    @Test
    void listsEveryFigure() {
        assertThat(Run.of("export", "--list").out().lines().map(line -> line.split(" ", 2)[0]))
                .containsExactlyElementsOf(
                        Catalogue.ALL.stream().map(FigureKind::name).toList())
                .doesNotHaveDuplicates()
                .contains("raw", "bias", "density", "altitude", "polar");
    }

    @Test
    void everyFormatHasTheSizeAskedFor() throws Exception {
        Object[] options = {"--figure", "density", "--size", "127x76.2", "--dpi", 200};
        PdfFile pdf = PdfFile.read(export(campaign, "a.pdf", options));
        assertThat(pdf.widthMm()).isCloseTo(127, within(0.01));
        assertThat(pdf.heightMm()).isCloseTo(76.2, within(0.01));
        assertThat(pdf.text()).contains("Time from periapsis (s)", "Simulated", "7 s ± σ");
        Element svg = elements(export(campaign, "a.svg", options), "svg").get(0);
        assertThat(svg.getAttribute("width") + svg.getAttribute("height")).isEqualTo("127mm76.2mm");
        assertThat(svg.getTextContent()).contains("@font-face", "Time from periapsis (s)");
        BufferedImage png = ImageIO.read(export(campaign, "a.png", options).toFile());
        assertThat(List.of(png.getWidth(), png.getHeight())).containsExactly(1000, 600);
    }

    @Test
    void theCurveLiesWhereTheAxisLabelsSayInEveryFormat() throws Exception {
        Path session = editedSession();
        Object[] options = {"--figure", "density", "--font-size", 11, "--size", "150x100", "--dpi", 288};
        Reduction reduction = Opened.open(session, Progress.NONE)
                .workbook()
                .reduce(SessionFile.read(session).session(), 165);
        Path svg = export(session, "a.svg", options);
        Map<String, Element> labels = elements(svg, "text").stream()
                .collect(Collectors.toMap(Element::getTextContent, text -> text, (first, second) -> second));
        ToDoubleFunction<String> middleX =
                label -> Double.parseDouble(labels.get(label).getAttribute("x")) + Printout.FACE.width(label, 10) / 2;
        ToDoubleFunction<String> middleY =
                label -> Double.parseDouble(labels.get(label).getAttribute("y")) - 3.6;
        int sample = reduction.track().timeS().nearestIndex(30);
        double x = middleX.applyAsDouble("−100")
                + (reduction.track().timeS().get(sample) + 100)
                        / 200
                        * (middleX.applyAsDouble("100") - middleX.applyAsDouble("−100"));
        double y = middleY.applyAsDouble("30")
                + (reduction.longer().densityKgKm3().get(sample) - 30)
                        / 10
                        * (middleY.applyAsDouble("40") - middleY.applyAsDouble("30"));

        assertThat(elements(svg, "polyline").stream()
                        .filter(line -> line.getAttribute("stroke").equals("#00a67a"))
                        .flatMap(line -> Stream.of(line.getAttribute("points").split(" ")))
                        .map(pair -> pair.split(",")))
                .anyMatch(pair ->
                        Point2D.distance(x, y, Double.parseDouble(pair[0]), Double.parseDouble(pair[1])) < 0.05);
        // At 11 pt a unit of the SVG is a point, and at 288 dpi four pixels.
        assertThat(PdfFile.read(export(session, "a.pdf", options)).paths().stream()
                        .filter(path -> path.size() > 100)
                        .flatMap(List::stream))
                .anyMatch(point -> point.distance(x, y) < 0.05);
        assertThat(ImageIO.read(export(session, "a.png", options).toFile()).getRGB((int) (4 * x), (int) (4 * y))
                        & 0xffffff)
                .isIn(0x00a67a, 0xa226b5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "svg", "png", "csv"})
    void theRecordedCommandGivesTheSameBytes(String format) throws IOException {
        Path first = export(
                editedSession(),
                "first." + format,
                "--figure",
                "bias,density,polar",
                "--size",
                "double",
                "--title",
                AWKWARD,
                "--grey",
                "--headings",
                "--no-letters",
                "--font-size",
                7.5,
                "--dpi",
                72);
        Files.delete(scratch.resolve("work.dragpass"));
        Provenance provenance =
                Provenance.read(format.equals("csv") ? scratch.resolve("first.csv.provenance.txt") : first);
        assertThat(provenance.asText())
                .contains(
                        Version.current(),
                        Checksums.of(List.of(campaign.resolve("P165.csv")))
                                        .sha256()
                                        .values()
                                        .iterator()
                                        .next() + "  my data/P165.csv",
                        "molecular_mass_da")
                .doesNotContain(scratch.toString(), "confidential");
        Path again = scratch.resolve("again." + format);
        assertThat(Shell.rerun(provenance.command(), scratch, again).err()).isEmpty();
        assertThat(again).hasSameBinaryContentAs(first);
    }

    @Test
    void choicesAreTakenFromAFileAndChangedDataIsNamed() throws IOException {
        Path first = export(editedSession(), "first.pdf", "--figure", "bias");
        assertThat(export(campaign, "again.pdf", "--figure", "bias", "--pass", 165, "--choices", first))
                .hasSameBinaryContentAs(first);
        Files.writeString(campaign.resolve("P164.csv"), "\n", java.nio.file.StandardOpenOption.APPEND);
        assertThat(Run.of("export", campaign, "--figure", "bias", "--choices", first, "--out", scratch.resolve("b.pdf"))
                        .err())
                .contains("Changed", "P164.csv")
                .doesNotContain("P165");
        for (Object wrong :
                List.of("{", "{\"zoom\":1}", "{\"views\":{\"zooms\":{\"time\":[1]}}}", campaign.resolve("aero.csv"))) {
            Run run = Run.of(
                    "export", campaign, "--figure", "bias", "--choices", wrong, "--out", scratch.resolve("c.pdf"));
            assertThat(run.status()).isOne();
            assertThat(run.err()).hasLineCount(1);
        }
    }

    @Test
    void everyFigureFitsAColumnAndIsDrawnAgainByItsCommand() throws IOException {
        Path folder = scratch.resolve("all");
        Run.of("export", editedSession(), "--figure", "all", "--out", folder.resolve("{figure}.pdf"));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.toList()).hasSizeGreaterThan(9).allSatisfy(file -> {
                PdfFile.read(file).assertNoTextIsCutOff();
                assertThat(PdfFile.read(file).text())
                        .as(file.toString())
                        .contains("Simulated")
                        .doesNotContain("…", "\ufffd");
                Shell.rerun(Provenance.read(file).command(), scratch, scratch.resolve("again.pdf"));
                assertThat(scratch.resolve("again.pdf")).hasSameBinaryContentAs(file);
            });
        }
    }

    @Test
    void usersTextStaysText() throws Exception {
        Object[] options = {"--figure", "raw,bias", "--size", "double", "--title", AWKWARD + "\u0001"};
        assertThat(elements(export(campaign, "a.svg", options), "text"))
                .extracting(Element::getTextContent)
                .contains(AWKWARD, "(a)", "(b)");
        assertThat(PdfFile.read(export(campaign, "a.pdf", options)).text()).contains(AWKWARD);
        Path renamed = Files.move(campaign, scratch.resolve("-a 'b' <&>"));
        Path file = export(renamed, "b.svg", "--figure", "raw");
        assertThat(Shell.rerun(Provenance.read(file).command(), scratch, scratch.resolve("c.svg"))
                        .status())
                .isZero();
    }

    @Test
    void theTableHoldsThePlottedNumbersWithinTheZoom() throws IOException {
        Path session = editedSession();
        Path table = export(session, "a.csv", "--figure", "density");
        assertThat(Run.column(table, "x").finite()).allMatch(timeS -> Math.abs(timeS) <= 100);
        Run.of("reduce", session, "--out", scratch.resolve("tables"));
        Path profile = scratch.resolve("tables/profiles/P165.csv");
        Samples timeS = Run.column(profile, "time_s");
        List<String> lines = Files.readAllLines(table);
        Samples y = Run.column(table, "y");
        assertThat(y.select(y.indices(i -> lines.get(i + 1).startsWith("density,39 s,line"))))
                .isEqualTo(Run.column(profile, "density_39s_kg_km3")
                        .select(timeS.indices(i -> Math.abs(timeS.get(i)) <= 100)));
    }

    @Test
    void oneStepExportsManyPasses() throws IOException {
        export(campaign, "d.pdf", "--figure", "density", "--passes", "165:170", "--headings");
        assertThat(scratch.resolve("d-P164.pdf")).doesNotExist();
        assertThat(PdfFile.read(scratch.resolve("d-P165.pdf")).text()).contains("P165");
        assertThat(PdfFile.read(scratch.resolve("d-P166.pdf")).text()).contains("P166");
    }

    @Test
    void refusesWithoutWriting() throws IOException {
        Path out = scratch.resolve("a.pdf");
        Run empty = Run.of("export", campaign, "--figure", "archive-ratio", "--out", out);
        assertThat(empty.status()).isOne();
        assertThat(empty.err()).contains("nothing to draw", "archive");
        assertThat(Run.of("export", campaign, "--figure", "raw", "--size", "30x20", "--out", out)
                        .err())
                .contains("no room");
        assertThat(Run.of("export", campaign, "--figure", "nosuch", "--out", out)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("export", campaign, "--figure", "raw", "--size", "0x0", "--out", out)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("export", campaign, "--figure", "raw", "--out", scratch.resolve("a.jpg"))
                        .status())
                .isEqualTo(2);
        assertThat(out).doesNotExist();
        Path input = campaign.resolve("P164.csv");
        assertThat(Run.of("export", campaign, "--figure", "raw", "--out", input).err())
                .contains("one of the input files");
        assertThat(input).hasSameBinaryContentAs(TestData.odyssey().resolve("P164.csv"));
    }
}
