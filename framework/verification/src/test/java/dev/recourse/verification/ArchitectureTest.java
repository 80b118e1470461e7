package dev.recourse.verification;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.recourse.verification.Libraries.CLASSES;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] RUNTIME = {"dev.recourse", "dev.recourse.spi", "dev.recourse.internal.."};
    private static final String[] ASPECTS = {"dev.recourse.annotation", "dev.recourse.reactor", "dev.recourse.aspects.."
    };
    private static final String[] BASE = {"java..", "org.slf4j..", "org.jspecify..", ""};

    private static void needsOnly(String[] module, String[] modules, String... libraries) {
        classes()
                .that()
                .resideInAnyPackage(module)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.of(module, modules, libraries, RUNTIME, BASE)
                        .flatMap(Stream::of)
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void theRuntimeNeedsOnlySlf4j() {
        needsOnly(RUNTIME, RUNTIME);
    }

    @Test
    void theAspectsNeedTheRuntimeAndNoSpring() {
        needsOnly(ASPECTS, RUNTIME, "org.aspectj..", "reactor..", "org.reactivestreams..", "kotlin..", "kotlinx..");
    }

    @Test
    void theProcessorNeedsOnlyTheAspectsAndTheCompiler() {
        needsOnly(
                new String[] {"dev.recourse.processor.."},
                ASPECTS,
                "javax.annotation.processing..",
                "javax.lang.model..",
                "javax.tools..");
    }

    @Test
    void theTestSupportNeedsNoStarter() {
        needsOnly(
                new String[] {"dev.recourse.test.."},
                ASPECTS,
                "org.junit..",
                "org.assertj..",
                "org.opentest4j..",
                "org.aopalliance..",
                "org.springframework..");
    }

    @Test
    void thePlanKnowsNoAdapter() {
        noClasses()
                .that()
                .resideInAnyPackage(ASPECTS)
                .and()
                .resideOutsideOfPackage("dev.recourse.aspects.internal.weaving..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.aspectj..", "dev.recourse.aspects.internal.weaving..")
                .check(CLASSES);
    }

    @Test
    void theSpringAdapterKnowsNoAnnotation() {
        noClasses()
                .that()
                .implement("org.aopalliance.intercept.MethodInterceptor")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.recourse.annotation")
                .check(CLASSES);
    }

    @Test
    void noPublicSignatureMentionsAnInternalType() {
        List<String> leaks = CLASSES.stream()
                .filter(Libraries::isApi)
                .flatMap(type -> type.getMembers().stream())
                .filter(Libraries::isVisible)
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(Libraries::isInternal))
                .map(member -> member.getFullName())
                .toList();

        assertThat(leaks).isEmpty();
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .filteredOn(each -> !each.isAnnotatedWith("org.jspecify.annotations.NullMarked"))
                .isEmpty();
    }
}
