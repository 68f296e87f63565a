package org.ossbba.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every line of listing.txt is a promise. With {@code -Dapi.update}, what is new is added and nothing is removed. */
class ListingTest {
    private static final Path LISTING = Path.of("api/listing.txt");

    @Test
    void nothingPromisedHasVanishedOrChanged() throws IOException, ReflectiveOperationException {
        SortedSet<String> present = new TreeSet<>(SolverEntries.all());
        for (ModuleReference module : JavaEntries.ourModules()) {
            present.addAll(JavaEntries.of(module));
        }
        SortedSet<String> promised = new TreeSet<>(Files.readAllLines(LISTING));
        if (Boolean.getBoolean("api.update")) {
            promised.addAll(present);
            Files.writeString(LISTING, String.join("\n", promised) + "\n");
        }
        assertFalse(promised.isEmpty(), "api/listing.txt is empty");
        promised.removeAll(present);
        assertTrue(
                promised.isEmpty(),
                "gone or changed since api/listing.txt promised it:\n" + String.join("\n", promised));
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
