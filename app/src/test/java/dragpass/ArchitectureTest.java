package dragpass;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = classesIn("");

    private static JavaClasses classesIn(String module) {
        ImportOption product = (Location location) -> !location.contains("test-classes")
                && location.matches(Pattern.compile(".*/" + module + (module.isEmpty() ? ".*" : "(/\\w+)?/target/.*")));
        return new ClassFileImporter().withImportOption(product).importPackages("dragpass");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dragpass.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theAnalysisNeitherDrawsNorKnowsJavaFx() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "java.awt..")
                .check(classesIn("analysis"));
    }

    @Test
    void onlyTheScreenPartOfTheChartsKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dragpass.screen..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(classesIn("charts"));
    }

    @Test
    void theSharedModelKnowsNoControls() {
        noClasses()
                .that()
                .resideInAPackage("dragpass.desk..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(PRODUCT);
    }

    @Test
    void nothingUsesTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(.*Socket|.*Connection|http\\..*)")
                .check(PRODUCT);
    }
}
