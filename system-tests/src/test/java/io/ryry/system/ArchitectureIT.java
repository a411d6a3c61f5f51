package io.ryry.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, checked on the compiled classes of every module. */
class ArchitectureIT {
    private static final String[] PLAIN = {
        "io.ryry.input..",
        "io.ryry.teletype..",
        "io.ryry.modem..",
        "io.ryry.news..",
        "io.ryry.schedule..",
        "io.ryry.order..",
        "io.ryry.wire.."
    };
    private static final String[] FRAMEWORKS = {
        "io.quarkus..",
        "jakarta..",
        "io.smallrye..",
        "io.vertx..",
        "org.eclipse.microprofile..",
        "org.apache.kafka..",
        "software.amazon.."
    };

    private static JavaClasses code;

    @BeforeAll
    static void importClasses() throws IOException {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        try (Stream<Path> poms = Files.find(Checkout.file("."), 3, (file, attributes) -> file.endsWith("pom.xml"))) {
            code = new ClassFileImporter()
                    .importPaths(poms.map(pom -> pom.resolveSibling("target/classes"))
                            .filter(Files::isDirectory)
                            .toList());
        }
        for (String service : LocalStation.SERVICES) {
            assertThat(code.containPackage("io.ryry." + service))
                    .as(service + " is built")
                    .isTrue();
        }
    }

    @Test
    void thePlainLibrariesKnowNoFrameworkAndNoNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FRAMEWORKS)
                .check(code);
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*URLConnection|InetAddress)|.*SocketChannel")
                .check(code);
    }

    @Test
    void thePlainLibrariesNeverReadTheWallClock() {
        DescribedPredicate<JavaMethodCall> clockReading = DescribedPredicate.describe(
                "the wall clock",
                call -> call.getTargetOwner().getPackageName().matches("java\\.(time|lang)")
                        && Set.of("now", "currentTimeMillis", "systemUTC", "systemDefaultZone", "system")
                                .contains(call.getName())
                        && call.getTarget().getRawParameterTypes().stream()
                                .noneMatch(type -> type.getSimpleName().equals("Clock")));

        noClasses()
                .that()
                .resideInAnyPackage(PLAIN)
                .should()
                .callMethodWhere(clockReading)
                .check(code);
    }

    @Test
    void nothingDependsOnAServiceOrOnTheCommandLine() {
        Stream.concat(LocalStation.SERVICES.stream(), Stream.of("cli"))
                .map(name -> "io.ryry." + name + "..")
                .forEach(top -> noClasses()
                        .that()
                        .resideOutsideOfPackage(top)
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(top)
                        .check(code));
    }

    @Test
    void modulesFormNoCycle() {
        slices().matching("io.ryry.(*)..").should().beFreeOfCycles().check(code);
    }

    @Test
    void onlyTheAudioServiceTalksToS3AndOnlyTheKeyingLibraryToDevices() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.ryry.audio..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("software.amazon..")
                .check(code);
        noClasses()
                .that()
                .resideOutsideOfPackage("io.ryry.keying..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jna..")
                .check(code);
    }

    @Test
    void theKeyingLibraryNeedsNoFrameworkAndTheJournalNoKeyingCode() {
        noClasses()
                .that()
                .resideInAPackage("io.ryry.keying..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FRAMEWORKS)
                .check(code);
        noClasses()
                .that()
                .resideInAPackage("io.ryry.transmitter.journal..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.ryry.keying..")
                .check(code);
    }

    @Test
    void aClassNameMeansOneThing() {
        // Two released types are named Item, and keep their names.
        assertThat(topLevel().map(JavaClass::getSimpleName).filter(name -> !name.equals("Item")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aServicesPackagesAreSmall() {
        assertThat(topLevel()
                        .filter(type -> LocalStation.SERVICES.contains(
                                type.getPackageName().split("\\.", -1)[2]))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(15));
    }

    private static Stream<JavaClass> topLevel() {
        return code.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().matches(".*(package-info|jmh_generated.*)"));
    }

    @Test
    void beansGetTheirPartsThroughConstructors() {
        noFields().should().beAnnotatedWith("jakarta.inject.Inject").check(code);
    }

    @Test
    void everyPackageStatesItsNullness() {
        assertThat(code.stream()
                        .map(JavaClass::getPackageName)
                        .distinct()
                        .filter(name -> !name.endsWith("jmh_generated")))
                .allSatisfy(name -> assertThat(
                                code.get(name + ".package-info").isAnnotatedWith("org.jspecify.annotations.NullMarked"))
                        .as(name)
                        .isTrue());
    }
}
