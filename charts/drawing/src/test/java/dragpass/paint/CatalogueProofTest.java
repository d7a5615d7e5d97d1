package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.arcs.ArcFits;
import dragpass.catalogue.Catalogue;
import dragpass.export.FigureExport;
import dragpass.export.Finishing;
import dragpass.export.PageSize;
import dragpass.export.PageStyle;
import dragpass.figure.Figure;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.files.Progress;
import dragpass.plots.DensityAxes;
import dragpass.plots.FigureKind;
import dragpass.print.Printout;
import dragpass.session.DensityUnit;
import dragpass.session.SessionFile;
import dragpass.study.Opened;
import dragpass.study.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws every figure on every sample, as it is printed and as a small view shows it. */
class CatalogueProofTest {
    private static final Box VIEW = Box.sized(0, 0, 290, 190);
    private static final List<PageSize> PAPER = List.of(PageSize.COLUMN, PageSize.SLIDE);

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("dragpass.root"), "sample-sessions"))) {
            return files.filter(SessionFile::isNamedAsOne).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noLabelIsClippedOrOverlapsAnother(Path sample) {
        Opened opened = Opened.open(sample, Progress.NONE);
        Subject subject = new Subject(opened.workbook(), opened.session());
        // Its powers of ten make the widest labels.
        Subject inGrams = new Subject(
                opened.workbook(),
                opened.session().withViews(opened.session().views().withDensityUnit(DensityUnit.G_CM3)));
        ArcFits.solve(subject);

        List<String> faults = new ArrayList<>();
        int drawn = 0;
        for (FigureKind kind : Catalogue.ALL) {
            Figure figure = kind.figure(subject);
            if (figure instanceof Plot plot && plot.isMessage()) {
                assertThat(plot.caption().notes())
                        .as("why %s is empty", kind.name())
                        .isNotEmpty();
                continue;
            }
            drawn++;
            assertThat(figure.caption().simulated())
                    .as("%s says that it is simulated", kind.name())
                    .isTrue();
            for (PageSize size : PAPER) {
                onPaper(subject, kind, size)
                        .forEach(fault -> faults.add(kind.name() + " at " + size.widthMm() + " mm: " + fault));
            }
            if (new Finishing(figure)
                    .axes().values().stream()
                            .anyMatch(axis -> DensityAxes.unitOf(axis).isPresent())) {
                onPaper(inGrams, kind, PageSize.COLUMN)
                        .forEach(fault -> faults.add(kind.name() + " in g/cm³: " + fault));
            }
            inView(figure.untagged()).forEach(fault -> faults.add(kind.name() + " in a view: " + fault));
        }
        assertThat(drawn).isGreaterThan(8);
        assertThat(String.join("\n", faults)).isEmpty();
    }

    private static List<String> onPaper(Subject subject, FigureKind kind, PageSize size) {
        Printout sheet = new FigureExport(
                        subject, List.of(kind), new PageStyle(size, size.usualFontPt(), 0, "", true, true, false, 300))
                .sheet();
        Proof proof = new Proof();
        sheet.drawing().accept(proof);
        double unitsPerMm = Printout.unitsPerMm(sheet.fontPt());
        return proof.faults(Box.sized(0, 0, sheet.widthMm() * unitsPerMm, sheet.heightMm() * unitsPerMm));
    }

    private static List<String> inView(Figure figure) {
        Proof proof = new Proof();
        if (figure instanceof TrackMap map) {
            new MapPainter(new MapLayout(map, VIEW, proof), Palette.DARK).paintGuides(proof);
            return proof.faults(VIEW);
        }
        PlotLayout layout = PlotLayout.of((Plot) figure, VIEW, PlotLayout.Margins.NATURAL, proof);
        new PlotPainter(true).paint(proof, Palette.DARK, layout);
        List<AxisScale> scales = Stream.of(layout.bottom(), layout.left(), layout.right())
                .filter(Objects::nonNull)
                .toList();
        scales.forEach(scale -> scale.paint(proof, Palette.DARK, layout.strip(scale.edge())));
        List<String> faults = proof.faults(VIEW);
        scales.stream()
                .filter(scale -> scale.ticks().labels().stream()
                                .filter(label -> !label.isEmpty())
                                .count()
                        < 2)
                .forEach(scale -> faults.add("'" + scale.ticks().title() + "' has too few labels to give a scale"));
        return faults;
    }

    @Test
    void theProofFindsWhatItLooksFor() {
        Proof proof = new Proof();
        Lettering lettering = new Lettering(10, Palette.LIGHT.text());
        lettering.write(proof, "10⁻⁹", 5, 10, 0);
        lettering.write(proof, "under", 50, 10, 0);
        lettering.write(proof, "over", 60, 14, 0);
        lettering.writeUpwards(proof, "outside", 20, 95);

        assertThat(proof.faults(Box.sized(0, 0, 100, 100)))
                .containsExactly("'over' lies on 'under'", "'outside' leaves the page");
    }
}
