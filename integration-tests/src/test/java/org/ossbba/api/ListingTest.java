package org.ossbba.api;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The listing and the product must agree: each line is a promise, and what has no line is not guarded. With {@code
 * -Dapi.update}, what is new is added and nothing is removed.
 */
class ListingTest {
    private static final Path LISTING = Path.of("api/listing.txt");
    private static final String GONE = """
            Gone or changed, though integration-tests/api/listing.txt promises it. Users' programs rely on these, \
            so put them back, and add any new form beside the old:
            """;
    private static final String UNLISTED = """
            Not in integration-tests/api/listing.txt, so nothing guards it. Hide what users are not meant to rely on. \
            To promise the rest, run this at the root and commit the listing:
              mvn test -pl integration-tests -am -Dtest=ListingTest -Dsurefire.failIfNoSpecifiedTests=false -Dapi.update
            The new lines:
            """;

    @TempDir
    Path folder;

    @Test
    void theListingIsWhatTheProductOffers() throws IOException, ReflectiveOperationException {
        SortedSet<String> present = new TreeSet<>(SolverEntries.all());
        present.addAll(JsonEntries.all(folder));
        for (ModuleReference module : JavaEntries.ourModules()) {
            present.addAll(JavaEntries.of(module));
        }
        check(LISTING, present, Boolean.getBoolean("api.update"));
    }

    private static void check(Path listing, Set<String> present, boolean update) throws IOException {
        SortedSet<String> promised = new TreeSet<>(Files.readAllLines(listing));
        if (update) {
            promised.addAll(present);
            Files.writeString(listing, String.join("\n", promised) + "\n");
        }
        String faults = missing(GONE, promised, present) + missing(UNLISTED, present, promised);
        if (!faults.isEmpty()) {
            fail(faults);
        }
    }

    private static String missing(String heading, Set<String> wanted, Set<String> found) {
        String lines = wanted.stream()
                .filter(line -> !found.contains(line))
                .sorted()
                .map(line -> "  " + line + "\n")
                .collect(joining());
        return lines.isEmpty() ? "" : heading + lines;
    }

    @Test
    void anAdditionFailsUntilItIsListed() throws IOException {
        Path listing = Files.writeString(folder.resolve("listing.txt"), "old\n");
        Set<String> present = Set.of("old", "new");
        assertEquals(
                UNLISTED + "  new\n",
                assertThrows(AssertionError.class, () -> check(listing, present, false))
                        .getMessage());
        check(listing, present, true);
        assertEquals("new\nold\n", Files.readString(listing));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRemovalFailsEvenInAnUpdate(boolean update) throws IOException {
        Path listing = Files.writeString(folder.resolve("listing.txt"), "kept\nlost\n");
        assertEquals(
                GONE + "  lost\n",
                assertThrows(AssertionError.class, () -> check(listing, Set.of("kept"), update))
                        .getMessage());
        assertEquals("kept\nlost\n", Files.readString(listing));
    }

    @Test
    void everyLibraryIsLookedAt() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(".."))) {
            List<Path> libraries = folders.filter(
                            folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                    .toList();
            assertEquals(
                    libraries.size(),
                    JavaEntries.ourModules().size(),
                    "integration-tests/pom.xml must depend on all of " + libraries);
        }
    }

    @Test
    void aLineHoldsWhatCallersAndImplementersRelyOn() throws IllegalAccessException {
        assertEquals(
                List.of(
                        "LEAST: static final int = 3",
                        "first(T...): <T extends Comparable<T>> T throws java.io.IOException",
                        "is interface that requires [size]",
                        "size(List<String>): abstract long"),
                JavaEntries.of(Samples.Promised.class).stream()
                        .map(line -> line.replace("java org.ossbba.api.Samples$Promised ", ""))
                        .sorted()
                        .toList());
        assertEquals(List.of(), JavaEntries.of(ListingTest.class));
    }
}
