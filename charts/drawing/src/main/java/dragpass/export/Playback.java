package dragpass.export;

import dragpass.api.Internal;
import dragpass.files.AtomicFile;
import dragpass.files.InputException;
import dragpass.maps.MapFigures;
import dragpass.maps.MapRange;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.print.Gif;
import dragpass.print.Provenance;
import dragpass.session.Session;
import dragpass.study.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The map as its range moves through the campaign, with the rim, the altitude and the colours held still.
 *
 * @param passes in each frame, and {@code step} from one to the next; 0 for those of {@link MapRange#playback}
 */
@Internal
public record Playback(int passes, int step, double framesPerS, PageSize size, int dpi) {
    public static final Playback USUAL = new Playback(0, 0, 5, new PageSize(150, 140), 120);

    private static final int MOST_FRAMES = 2000;

    public Playback {
        if (passes < 0 || step < 0) {
            throw new IllegalArgumentException("a number of passes must be positive");
        }
        if (!(framesPerS >= 0.1 && framesPerS <= 50)) {
            throw new IllegalArgumentException("there can be from 0.1 to 50 frames a second");
        }
        // A height that followed the notes would change from frame to frame.
        size = Double.isNaN(size.heightMm()) ? new PageSize(size.widthMm(), size.widthMm()) : size;
        style(size, dpi);
    }

    /** What was written, and a sentence for each frame that had nothing to draw. */
    public record Result(int frames, List<String> passedOver) {}

    private static PageStyle style(PageSize size, int dpi) {
        return new PageStyle(size, size.usualFontPt(), 0, "", false, false, false, dpi);
    }

    public Result writeAnimation(Subject subject, Path file) {
        subject.workbook().requireNotInput(subject.session(), file);
        List<String> passedOver = new ArrayList<>();
        List<byte[]> pictures = pictures(subject, passedOver);
        Provenance provenance = new Recipe("animate", subject.workbook(), FigureExport.essentials(subject, false))
                .option(subject.session().views().pass() != null, "--pass", subject.pass())
                .option(passes > 0, "--length", passes)
                .option(step > 0, "--step", step)
                .option(framesPerS != USUAL.framesPerS, "--rate", PageSize.plain(framesPerS))
                .option(!size.equals(USUAL.size), "--size", size.text())
                .option(dpi != USUAL.dpi, "--dpi", dpi)
                .provenance("Playback of the map", "playback.gif");
        AtomicFile.write(file, out -> Gif.write(pictures, framesPerS, provenance, out, subject.progress()));
        return new Result(pictures.size(), passedOver);
    }

    /** As {@code frame-0001.png} and so on. */
    public Result writeFrames(Subject subject, Path folder) {
        List<String> passedOver = new ArrayList<>();
        List<byte[]> pictures = pictures(subject, passedOver);
        if (Files.exists(frame(folder, pictures.size() + 1))) {
            throw new InputException(
                    folder,
                    "holds more frames than these " + pictures.size()
                            + ", which a film would run on into. Choose another folder, or empty this one");
        }
        for (int k = 0; k < pictures.size(); k++) {
            AtomicFile.write(frame(folder, k + 1), pictures.get(k));
        }
        return new Result(pictures.size(), passedOver);
    }

    public static Path frame(Path folder, int number) {
        return folder.resolve(String.format(Locale.ROOT, "frame-%04d.png", number));
    }

    private List<byte[]> pictures(Subject subject, List<String> passedOver) {
        List<Range> ranges = MapRange.playback(subject, passes, step);
        if (ranges.size() > MOST_FRAMES) {
            throw new InputException("That would be " + ranges.size() + " frames, and the most is " + MOST_FRAMES
                    + ". Take a longer step.");
        }
        List<byte[]> pictures = new ArrayList<>();
        for (int k = 0; k < ranges.size(); k++) {
            subject.progress().step("Drawing frames", k, ranges.size());
            Range range = ranges.get(k);
            Session session = subject.session()
                    .withViews(subject.session()
                            .views()
                            .withCampaign(
                                    display -> display.withMapPasses(range).withMap(map -> map.withSteady(true))));
            try {
                pictures.add(new FigureExport(
                                new Subject(subject.workbook(), session, subject.progress()),
                                List.of(MapFigures.POLAR),
                                style(size, dpi))
                        .bytes(Format.PNG));
            } catch (InputException blank) {
                passedOver.add("Passes " + Words.range(range, 0) + ": " + blank.getMessage());
            }
        }
        if (pictures.isEmpty()) {
            throw new InputException(passedOver.isEmpty() ? "There are no passes to play through." : passedOver.get(0));
        }
        return pictures;
    }
}
