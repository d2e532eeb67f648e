package org.ductile.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.ductile.events.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The directions of dependencies. The command line is the one module that sees every library. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ductile");

    @Test
    void mechanicsKnowNothingOfKafkaQuarkusAvroOrFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.ductile.core..",
                        "org.ductile.motion..",
                        "org.ductile.spectra..",
                        "org.ductile.structure..",
                        "org.ductile.design..",
                        "org.ductile.assessment..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.kafka..",
                        "io.quarkus..",
                        "org.apache.avro..",
                        "org.ductile.events..",
                        "org.ductile.formats..",
                        "java.nio.file..",
                        "java.net..")
                .check(CLASSES);
    }

    @Test
    void stagesAndReadersKnowNothingOfKafkaOrTheFileSystem() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.ductile.contract..",
                        "org.ductile.pipeline..",
                        "org.ductile.methods..",
                        "org.ductile.stages..",
                        "org.ductile.monitoring..",
                        "org.ductile.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "io.quarkus..", "java.nio.file..", "java.net..")
                .check(CLASSES);
    }

    @Test
    void eachLayerNeedsOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("contract")
                .definedBy("org.ductile.contract..", "org.ductile.stages.json")
                .layer("messaging")
                .definedBy("org.ductile.messaging..")
                .layer("pipeline")
                .definedBy("org.ductile.pipeline..")
                .layer("methods")
                .definedBy("org.ductile.methods..")
                .layer("stages")
                .definedBy("org.ductile.stages", "org.ductile.stages.ingest")
                .layer("monitoring")
                .definedBy("org.ductile.monitoring..")
                .layer("motions")
                .definedBy("org.ductile.motion..", "org.ductile.spectra..")
                .layer("buildings")
                .definedBy("org.ductile.structure..", "org.ductile.design..", "org.ductile.assessment..")
                .layer("formats")
                .definedBy("org.ductile.formats..")
                .whereLayer("contract")
                .mayNotAccessAnyLayer()
                .whereLayer("messaging")
                .mayOnlyAccessLayers("contract")
                .whereLayer("pipeline")
                .mayOnlyAccessLayers("contract", "motions")
                .whereLayer("methods")
                .mayOnlyAccessLayers("contract", "pipeline", "motions", "buildings")
                .whereLayer("monitoring")
                .mayOnlyAccessLayers("contract", "pipeline", "methods", "motions", "buildings")
                .check(CLASSES);
    }

    /** The hierarchy is the one method that runs others, and the improved forces share a paper with one. */
    @ParameterizedTest
    @ValueSource(strings = {"structures", "design", "studies"})
    void onlyItsListNamesAKindAMethodOrAStudy(String family) {
        String list = "org.ductile.methods." + family;
        for (JavaClass type : CLASSES.that(resideInAPackage(list + ".*").and(not(resideInAPackage("..common"))))) {
            assertThat(type.getDirectDependenciesToSelf())
                    .extracting(use -> use.getOriginClass().getPackageName())
                    .as("the users of %s", type.getName())
                    .isSubsetOf(list, type.getPackageName(), list + ".hierarchy", list + ".improved");
        }
    }

    /** The report draws some kinds in their own way. */
    @Test
    void onlyAKindReadsItsPartOfAStructure() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.ductile.methods.structures..",
                        "org.ductile.methods.design.walls",
                        "org.ductile.events",
                        "org.ductile.report..")
                .should()
                .callMethodWhere(target(owner(type(Structure.class)))
                        .and(target(nameMatching("get(?!Damping|Schema|ClassSchema).+"))))
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.ductile.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
