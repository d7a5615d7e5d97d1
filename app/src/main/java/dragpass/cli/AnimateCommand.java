package dragpass.cli;

import dragpass.export.PageSize;
import dragpass.export.Playback;
import dragpass.numeric.Words;
import dragpass.session.CampaignDisplay;
import dragpass.session.MapDisplay;
import dragpass.session.Session;
import dragpass.study.Opened;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "animate",
        description =
                "Writes the map's playback through a campaign, as a GIF or as numbered frames. It needs no display.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false)
final class AnimateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.gif|DIR",
            description = "An animation, or a folder for frame-0001.png and so on.")
    private Path out;

    @Option(
            names = "--fill",
            paramLabel = "NAME",
            description = "density, departure, temperature, ripples, sigma, or none for tracks alone.")
    private MapDisplay.@Nullable Fill fill;

    @Option(names = "--altitude", paramLabel = "KM", description = "Of the map.")
    private @Nullable Double altitudeKm;

    @Option(
            names = "--length",
            paramLabel = "PASSES",
            description = "In each frame. By default, as many as the map has.")
    private int length;

    @Option(names = "--step", paramLabel = "PASSES", description = "From one frame to the next.")
    private int step;

    @Option(names = "--rate", paramLabel = "N", description = "Frames a second; 5 by default.")
    private double framesPerS = Playback.USUAL.framesPerS();

    @Option(names = "--size", paramLabel = "SIZE", description = "slide, or in mm as WIDTHxHEIGHT; 150x140 by default.")
    private @Nullable String size;

    @Option(names = "--dpi", paramLabel = "N", description = "120 by default.")
    private int dpi = Playback.USUAL.dpi();

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() {
        String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(mp4|avi|mov|webm|png|pdf|svg|csv)")) {
            throw new ParameterException(
                    spec.commandLine(), "--out must end in .gif, or name a folder for the frames.");
        }
        Playback playback;
        try {
            playback = new Playback(
                    length, step, framesPerS, size == null ? Playback.USUAL.size() : PageSize.parse(size), dpi);
            chosen(CampaignDisplay.INITIAL.map());
        } catch (IllegalArgumentException refused) {
            throw new ParameterException(spec.commandLine(), Words.sentence(String.valueOf(refused.getMessage())));
        }
        Opened opened = input.open();
        Session session = opened.session();
        Subject subject = new Subject(
                opened.workbook(),
                session.withViews(session.views().withCampaign(display -> display.withMap(this::chosen))));
        Playback.Result result =
                name.endsWith(".gif") ? playback.writeAnimation(subject, out) : playback.writeFrames(subject, out);
        spec.commandLine().getOut().println("Wrote " + Words.count(result.frames(), "frame", "frames") + " to " + out);
        result.passedOver().forEach(spec.commandLine().getErr()::println);
        return new Console(spec).finish(opened, subject.study().unread());
    }

    private MapDisplay chosen(MapDisplay map) {
        MapDisplay filled = fill == null ? map : map.withFill(fill);
        return altitudeKm == null ? filled : filled.withReferenceKm(altitudeKm);
    }
}
