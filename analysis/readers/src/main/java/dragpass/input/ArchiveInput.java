package dragpass.input;

import dragpass.archive.Conventions;
import dragpass.archive.PassOrbit;
import dragpass.archive.RawFolder;
import dragpass.archive.Volume;
import dragpass.archive.VolumeCalibration;
import dragpass.files.InputException;
import dragpass.table.Folder;
import dragpass.table.UnknownHeadersException;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.NavigationEvent;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An archive's volume, or one product of it. A pass is read from its raw tables if it has them, and otherwise from its profile. */
final class ArchiveInput {
    private final Path input;
    private final Folder top;
    private final Volume volume;
    private final Companions companions;
    private Batch batch;

    ArchiveInput(Path input, Folder top, Volume volume, Companions companions) {
        this.input = input;
        this.top = top;
        this.volume = volume;
        this.companions = companions;
        this.batch = new Batch(input);
    }

    Dataset read() {
        companions.addNavigation(volume.navigation());
        if (Files.isDirectory(input)) {
            companions.survey(volume);
        }
        if (volume.raw().isEmpty()
                && volume.loneRaw().isEmpty()
                && volume.profiles().isEmpty()) {
            if (volume.levels().isEmpty()) {
                throw new InputException(
                        input, "is a table of periapses, which has no densities; open the volume that holds it");
            }
            return new LevelTables(volume.levels(), companions, input).alone(input, companions);
        }
        companions.addLevels(volume.levels());
        Set<Integer> rawNumbers = new HashSet<>();
        Set<String> missions = new TreeSet<>();
        if (!companions.choices().profilesOnly() || volume.profiles().isEmpty()) {
            (volume.raw().isEmpty() ? listLoneRaw(rawNumbers) : listRaw(volume.raw(), listedOrbits(), rawNumbers))
                    .ifPresent(missions::add);
        }
        boolean useRaw = !rawNumbers.isEmpty();
        companions.listProfiles(volume, number -> !rawNumbers.contains(number), Map.of(), batch);
        Dataset data = batch.read("", companions.progress());
        List<ProfilePass> profiles = data.passes().stream()
                .filter(ProfilePass.class::isInstance)
                .map(ProfilePass.class::cast)
                .toList();
        profiles.forEach(profile -> missions.add(profile.mission()));
        if (missions.size() > 1) {
            throw new InputException(
                    input, "holds passes of " + String.join(" and ", missions) + "; open the folder of one");
        }
        List<String> notices = new ArrayList<>(data.notices());
        if (useRaw && !profiles.isEmpty()) {
            notices.add("Passes without raw tables were read from the archive's profiles: " + profiles.size() + " of "
                    + data.passes().size() + ".");
        }
        String name = String.join("", missions)
                + (Files.isDirectory(input)
                        ? " archive"
                        : " orbit " + data.passes().get(0).number());
        return new Dataset(name, data.passes(), data.unread(), notices, data.files());
    }

    /** Neither the columns of these tables nor those of their periapses are documented, so the profiles serve until they are matched. */
    private Optional<String> listLoneRaw(Set<Integer> taken) {
        if (volume.loneRaw().isEmpty()) {
            return Optional.empty();
        }
        try {
            IntFunction<Optional<PassOrbit>> listed = listedOrbits();
            Map<Integer, Supplier<PassOrbit>> own = new HashMap<>();
            if (top.find(CampaignFolder.ORBITS.toArray(String[]::new)).isEmpty()) {
                volume.periapses()
                        .forEach(
                                table -> own.putAll(PassOrbit.numbered(table, companions.meanings(), batch::dependOn)));
            }
            return listRaw(
                    volume.loneRaw(),
                    number -> listed.apply(number)
                            .or(() -> Optional.ofNullable(own.get(number)).map(Supplier::get)),
                    taken);
        } catch (InputException failure) {
            if (volume.profiles().isEmpty()) {
                throw failure;
            }
            companions.ask("The raw tables were NOT used, and the passes are the archive's profiles", failure);
            taken.clear();
            batch = new Batch(input);
            return Optional.empty();
        }
    }

    /** Returns the mission, if any pass could be read. Adds the passes that are not to be read from their profiles. */
    private Optional<String> listRaw(
            List<Volume.Product> products, IntFunction<Optional<PassOrbit>> listed, Set<Integer> taken) {
        List<NavigationEvent> navigation = companions.navigation();
        Map<Volume.Product, InputException> failures = new ConcurrentHashMap<>();
        AtomicInteger done = new AtomicInteger();
        boolean lone = volume.raw().isEmpty();
        List<RawFolder> passes = products.parallelStream()
                .flatMap(product -> {
                    companions.progress().step("Reading raw tables", done.incrementAndGet(), products.size());
                    try {
                        return Stream.of(new RawFolder(product, companions.meanings(), listed, navigation));
                    } catch (InputException failure) {
                        failures.put(product, failure);
                        return Stream.empty();
                    }
                })
                .toList();
        for (Volume.Product product : products) {
            InputException failure = failures.get(product);
            if (failure != null && passes.isEmpty() && (lone || failure instanceof UnknownHeadersException)) {
                throw failure;
            }
            companions.attempt(product.file());
            if (failure != null && lone && volume.profiles().containsKey(product.number())) {
                companions.ask(Pass.name(product.number()) + " is the archive's profile", failure);
                continue;
            }
            taken.add(product.number());
            if (failure != null) {
                batch.addUnreadable(
                        product.number() < 0
                                ? Folder.lowerCaseName(product.folder().path())
                                : Pass.name(product.number()),
                        failure);
            }
        }
        if (passes.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, ProfilePass> profiles = companions.readProfiles(
                input,
                List.of(volume),
                passes.stream()
                        .collect(Collectors.toMap(RawFolder::number, RawFolder::periapsis, (first, second) -> first)));
        Optional<SpacecraftFile> described = top.find(CampaignFolder.SPACECRAFT)
                .map(file -> SpacecraftFile.read(file, top, batch, companions.meanings()));
        Conventions conventions = new Conventions(
                input,
                passes,
                companions.choices().raw(),
                described.map(SpacecraftFile::spacecraft).orElse(null),
                described.isPresent()
                        ? VolumeCalibration.NONE
                        : CalibrationFolder.above(products.get(0).folder(), companions, batch),
                described.filter(SpacecraftFile::simulated).isPresent(),
                pass -> Optional.ofNullable(profiles.get(pass.number()))
                        .map(profile -> profile.track()
                                .place(profile.timeS()
                                        .nearestIndex(pass.periapsis().secondsAfter(profile.periapsis()))))
                        .or(() -> NavigationEvent.near(navigation, pass.periapsis())
                                .map(NavigationEvent::place)));
        companions.setConventions(conventions.findings());
        passes.forEach(pass -> batch.add(Pass.name(pass.number()), () -> pass.read(conventions)));
        return Optional.of(conventions.mission());
    }

    private IntFunction<Optional<PassOrbit>> listedOrbits() {
        Map<Integer, Supplier<PassOrbit>> orbits = new HashMap<>();
        top.find(CampaignFolder.ORBITS.toArray(String[]::new)).ifPresent(file -> {
            OrbitsFile table = new OrbitsFile(
                    file, companions.meanings(), companions.choices().raw().massKg());
            table.unnumbered().forEach(batch::addUnreadable);
            for (int number : table.numbers()) {
                // A table is for one thread at a time.
                orbits.put(number, () -> {
                    synchronized (table) {
                        OrbitsFile.Row row = table.row(number);
                        return new PassOrbit(row.periapsis(), row.orbit(), true, row.massKg());
                    }
                });
            }
            table.reportTo(batch);
        });
        return number -> Optional.ofNullable(orbits.get(number)).map(Supplier::get);
    }
}
