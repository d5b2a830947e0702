package org.furql;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaMethodReference;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.furql");

    /** The modules, each with those that it stands on. */
    private static final Map<String, List<String>> USES = Map.ofEntries(
            Map.entry("surf-score", List.of()),
            Map.entry("furql-parser", List.of()),
            Map.entry("surf-store", List.of("surf-score")),
            Map.entry("surf-values", List.of("furql-parser")),
            Map.entry("furql-compiler", List.of("surf-values", "surf-score")),
            Map.entry("surf-import", List.of("surf-store", "surf-values")),
            Map.entry("surf-planner", List.of("furql-compiler")),
            Map.entry("surf-paths", List.of("furql-compiler", "surf-store")),
            Map.entry("surf-execution", List.of("surf-planner", "surf-paths")),
            Map.entry("surf-remote", List.of("surf-execution")),
            Map.entry("surf-summary", List.of("surf-execution")),
            Map.entry("surf-engine", List.of("surf-summary", "surf-remote", "surf-import")),
            Map.entry("surf-fuseki", List.of("furql-console")),
            Map.entry("surf-mcp", List.of("surf-fuseki")),
            Map.entry("furql-console", List.of("surf-engine")),
            Map.entry("furql-cli", List.of("surf-mcp")));

    /** Those that a module uses, and all that those may use. */
    private static Stream<String> below(String module) {
        return USES.get(module).stream()
                .flatMap(used -> Stream.concat(Stream.of(used), below(used)))
                .distinct();
    }

    private static DescribedPredicate<JavaClass> builtBy(String module) {
        return DescribedPredicate.describe(
                "in " + module,
                type -> type.getSource()
                        .filter(source -> source.getUri().toString().contains("/" + module + "/"))
                        .isPresent());
    }

    @Test
    void modulesDependInOneDirection() {
        Architectures.LayeredArchitecture layers =
                Architectures.layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : USES.keySet()) {
            layers = layers.layer(module).definedBy(builtBy(module));
        }
        for (Map.Entry<String, List<String>> rule : USES.entrySet()) {
            layers = rule.getValue().isEmpty()
                    ? layers.whereLayer(rule.getKey()).mayNotAccessAnyLayer()
                    : layers.whereLayer(rule.getKey())
                            .mayOnlyAccessLayers(below(rule.getKey()).toArray(String[]::new));
        }
        layers.ensureAllClassesAreContainedInArchitecture().check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.furql.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void mathematicsKnowsNothingOfJena() {
        noClasses()
                .that(builtBy("surf-score"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache..")
                .check(CLASSES);
    }

    @Test
    void publicApiShowsNoInternalType() {
        List<JavaCodeUnit> exposed = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("org.furql")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(exposed)
                .isNotEmpty()
                .noneMatch(unit -> unit.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getName().contains(".internal.")));
    }

    /** Jena's NodeId ignores its type in equals and hashCode, so the integer 1, true and a term at 1 are one key. */
    @Test
    void onlyTwoClassesTouchTdb2sIds() {
        Set<String> touching = CLASSES.stream()
                .filter(ArchitectureTest::touchesNodeId)
                .map(JavaClass::getSimpleName)
                .collect(Collectors.toSet());
        assertThat(touching).containsExactlyInAnyOrder("TdbIds", "TdbTables");
    }

    @Test
    void tdb2sIdsAreNeverComparedHashedOrHandedOut() {
        DescribedPredicate<JavaClass> touching =
                DescribedPredicate.describe("touch NodeId", ArchitectureTest::touchesNodeId);
        noClasses()
                .that(touching)
                .should()
                .dependOnClassesThat(
                        assignableTo(Map.class).or(assignableTo(Set.class)).and(resideInAPackage("java..")))
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "it compares or hashes an id",
                        call -> call.getName().matches("equals|hashCode|hash|compareTo|distinct\\w*|contains")
                                && !call.getTargetOwner().getName().matches(".*\\.(Node|XSDDatatype)")))
                .check(CLASSES);
        assertThat(CLASSES.that(touching).stream().flatMap(type -> type.getMembers().stream()))
                .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isNodeId));
    }

    /** It makes rows distinct, and matches a repeated variable, by NodeId's equals. */
    @Test
    void jenasOwnSolverForTdb2IsNotUsed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org.apache.jena.tdb2.solver.(PatternMatchTDB2|StageMatchTuple|SolverRX|SolverLibTDB)")
                .check(CLASSES);
    }

    /** Also by calling something that takes or gives ids, such as {@code Iterator<Tuple<NodeId>>}. */
    private static boolean touchesNodeId(JavaClass type) {
        return type.getDirectDependenciesFromSelf().stream().anyMatch(use -> isNodeId(use.getTargetClass()))
                || Stream.concat(
                                type.getMethodCallsFromSelf().stream().map(JavaMethodCall::getTarget),
                                type.getMethodReferencesFromSelf().stream().map(JavaMethodReference::getTarget))
                        .flatMap(target -> target.resolveMember().stream())
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .anyMatch(ArchitectureTest::isNodeId);
    }

    private static boolean isNodeId(JavaClass type) {
        return type.getName().equals("org.apache.jena.tdb2.store.NodeId");
    }
}
