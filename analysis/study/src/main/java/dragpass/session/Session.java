package dragpass.session;

import dragpass.api.Internal;
import dragpass.input.ImportChoices;
import dragpass.reduction.Choices;
import dragpass.reduction.Settings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Where the data is and what the analyst chose, as one immutable value. It holds no results.
 *
 * @param input absolute here, and relative in a session file
 * @param passes only those that the analyst has touched
 * @param figures those kept under a name, to be written again
 */
public record Session(
        Path input,
        ImportChoices imports,
        Settings settings,
        SortedMap<Integer, PassEntry> passes,
        CampaignChoices campaign,
        OrbitChoices orbit,
        ExosphereChoices exosphere,
        Views views,
        List<NamedFigure> figures,
        @Internal InstrumentChoices instrument) {

    public Session {
        input = input.toAbsolutePath().normalize();
        SortedMap<Integer, PassEntry> touched = new TreeMap<>();
        passes.forEach((number, entry) -> {
            PassEntry plain = settings.equals(entry.settings()) ? entry.withSettings(null) : entry;
            if (!plain.equals(PassEntry.UNTOUCHED)) {
                touched.put(number, plain);
            }
        });
        passes = Collections.unmodifiableSortedMap(touched);
        figures = List.copyOf(figures);
        if (figures.stream()
                        .map(figure -> figure.name().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < figures.size()) {
            throw new IllegalArgumentException("two figures have the same name");
        }
    }

    public Session(
            Path input,
            ImportChoices imports,
            Settings settings,
            SortedMap<Integer, PassEntry> passes,
            CampaignChoices campaign,
            OrbitChoices orbit,
            ExosphereChoices exosphere,
            Views views) {
        this(input, imports, settings, passes, campaign, orbit, exosphere, views, List.of(), InstrumentChoices.INITIAL);
    }

    /** A session in which nothing has been chosen yet. */
    public static Session of(Path input) {
        return new Session(
                input,
                ImportChoices.INITIAL,
                Settings.DEFAULT,
                new TreeMap<>(),
                CampaignChoices.INITIAL,
                OrbitChoices.INITIAL,
                ExosphereChoices.INITIAL,
                Views.INITIAL);
    }

    public PassEntry entry(int pass) {
        return passes.getOrDefault(pass, PassEntry.UNTOUCHED);
    }

    public Settings settingsOf(int pass) {
        return Objects.requireNonNullElse(entry(pass).settings(), settings);
    }

    public Session withEntry(int pass, UnaryOperator<PassEntry> change) {
        return withEntries(Map.of(pass, change.apply(entry(pass))));
    }

    public Session withEntries(Map<Integer, PassEntry> entries) {
        SortedMap<Integer, PassEntry> changed = new TreeMap<>(passes);
        changed.putAll(entries);
        return with(settings, changed);
    }

    public Session withChoices(int pass, UnaryOperator<Choices> change) {
        return withEntry(pass, entry -> entry.withChoices(change.apply(entry.choices())));
    }

    public Session withSettingsOf(int pass, UnaryOperator<Settings> change) {
        return withEntry(pass, entry -> entry.withSettings(change.apply(settingsOf(pass))));
    }

    /** Changes every pass, also those with settings of their own, which keep the rest of theirs. */
    public Session withSettings(UnaryOperator<Settings> change) {
        SortedMap<Integer, PassEntry> changed = new TreeMap<>(passes);
        changed.replaceAll((number, entry) ->
                entry.settings() == null ? entry : entry.withSettings(change.apply(settingsOf(number))));
        return with(change.apply(settings), changed);
    }

    private Session with(Settings otherSettings, SortedMap<Integer, PassEntry> otherPasses) {
        return new Session(
                input, imports, otherSettings, otherPasses, campaign, orbit, exosphere, views, figures, instrument);
    }

    public Session withImports(UnaryOperator<ImportChoices> change) {
        return new Session(
                input, change.apply(imports), settings, passes, campaign, orbit, exosphere, views, figures, instrument);
    }

    public Session withCampaign(UnaryOperator<CampaignChoices> change) {
        return new Session(
                input, imports, settings, passes, change.apply(campaign), orbit, exosphere, views, figures, instrument);
    }

    public Session withOrbit(UnaryOperator<OrbitChoices> change) {
        return new Session(
                input, imports, settings, passes, campaign, change.apply(orbit), exosphere, views, figures, instrument);
    }

    public Session withExosphere(UnaryOperator<ExosphereChoices> change) {
        return new Session(
                input, imports, settings, passes, campaign, orbit, change.apply(exosphere), views, figures, instrument);
    }

    @Internal
    public Session withInstrument(UnaryOperator<InstrumentChoices> change) {
        return new Session(
                input, imports, settings, passes, campaign, orbit, exosphere, views, figures, change.apply(instrument));
    }

    public Session withViews(Views value) {
        return new Session(input, imports, settings, passes, campaign, orbit, exosphere, value, figures, instrument);
    }

    @Internal
    public Session withFigures(List<NamedFigure> value) {
        return new Session(input, imports, settings, passes, campaign, orbit, exosphere, views, value, instrument);
    }

    /** In place of any that has its name. */
    @Internal
    public Session withFigure(NamedFigure figure) {
        return withFigures(Stream.concat(
                        figures.stream().filter(other -> !other.name().equalsIgnoreCase(figure.name())),
                        Stream.of(figure))
                .sorted(Comparator.comparing(NamedFigure::name, String.CASE_INSENSITIVE_ORDER))
                .toList());
    }

    /** Whether the two differ in anything but what is on screen. */
    public boolean differsInChoicesFrom(Session other) {
        return !equals(other.withViews(views));
    }

    /** With every choice that names one of these files back at its default. */
    public Session without(Set<Path> files) {
        return files.isEmpty() ? this : SessionJson.without(this, files);
    }

    /** The files that the choices name, apart from the input. A session that is being compared with is no data of this one. */
    public List<Path> namedFiles() {
        return SessionJson.pathsIn(this).stream()
                .filter(path -> !path.equals(input) && !SessionFile.isNamedAsOne(path))
                .distinct()
                .toList();
    }
}
