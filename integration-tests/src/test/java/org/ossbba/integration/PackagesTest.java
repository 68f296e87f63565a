package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The insides of the engine and the providers stay in layers, and say what they are for. */
@ParameterizedClass
@ValueSource(strings = {"engine", "ossbba-provider", "spatial-provider", "expressions", "formats"})
class PackagesTest {
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|//[^\\n]*", Pattern.DOTALL);
    private static final Pattern CLASS_NAME = Pattern.compile("(org\\.ossbba(?:\\.[a-z]+)+)\\.[A-Z]");

    private final Path sources;
    private final Map<String, Set<String>> uses = new TreeMap<>();

    PackagesTest(String module) throws IOException {
        sources = Path.of("..", module, "src/main/java");
        try (Stream<Path> files = Files.walk(sources.resolve("org"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String own = sources.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
                Set<String> used = uses.computeIfAbsent(own, name -> new TreeSet<>());
                CLASS_NAME
                        .matcher(COMMENT.matcher(Files.readString(file)).replaceAll(""))
                        .results()
                        .forEach(name -> used.add(name.group(1)));
                used.remove(own);
            }
        }
    }

    @Test
    void noPackageUsesOneThatUsesIt() {
        assertTrue(
                uses.size() > 3 && uses.values().stream().anyMatch(used -> !Collections.disjoint(used, uses.keySet())));
        for (boolean peeled = true; peeled; ) {
            peeled = uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()));
        }
        assertEquals(Map.of(), uses, "these are in a cycle, or use one");
    }

    @Test
    void eachPackageSaysWhatItIsFor() throws IOException {
        for (String name : uses.keySet()) {
            Path info = sources.resolve(name.replace('.', '/')).resolve("package-info.java");
            assertTrue(Files.exists(info) && Files.readString(info).startsWith("/**"), name);
        }
    }
}
