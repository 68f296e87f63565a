package org.ossbba.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.ossbba.cli.CommandLineEntries;

/** One line for each key that {@code --json} prints at each kind of ending, and one for the type of its value. */
@NullMarked
final class JsonEntries {
    /** Minimise -x y - z, with a row on x + y - z. Each ending fills in the row's side and the bounds of z. */
    private static final String MODEL = """
            g3 1 1 0
             3 1 1 0 0
             0 1
             0 0
             0 2 0
             0 0 0 1
             0 0 0 0 0
             3 1
             0 0
             0 0 0 0 0
            C0
            n0
            O0 0
            o16
            o2
            v0
            v1
            r
            ROW
            b
            0 0 2
            0 0 3
            BOUNDS
            J0 3
            0 1
            1 1
            2 -1
            G0 1
            2 -1
            """;

    private final Set<String> entries = new TreeSet<>();

    private JsonEntries() {}

    static Set<String> all(Path folder) throws IOException {
        String feasible = write(folder.resolve("feasible.nl"), "1 3", "0 0 1");
        // The conflict has a row, upper bounds and a lower bound, so that none of its lists is empty.
        String infeasible = write(folder.resolve("infeasible.nl"), "2 6", "0 0 1");
        String unbounded = write(folder.resolve("unbounded.nl"), "1 3", "2 0");
        JsonEntries json = new JsonEntries();
        json.add("optimal", 0, feasible, "mipgap=1e-6");
        json.add("infeasible", 200, infeasible, "conflicttime=3600");
        json.add("unbounded", 300, unbounded);
        json.add("limit", 404, "../examples/pooling.nl", "nodelim=0", "threads=1");
        json.add("pool", 0, feasible, "poolsize=2");
        json.add("unread", 472, feasible, "timelim=0");
        json.add("failed", 500, folder.resolve("absent.nl").toString());
        return json.entries;
    }

    private static String write(Path file, String row, String boundsOfZ) throws IOException {
        return Files.writeString(file, MODEL.replace("ROW", row).replace("BOUNDS", boundsOfZ))
                .toString();
    }

    private void add(String ending, int code, String... words) {
        JsonObject answer =
                JsonParser.parseString(CommandLineEntries.json(List.of(words))).getAsJsonObject();
        assertEquals(code, answer.get("code").getAsInt(), "the run meant as " + ending + " gave " + answer);
        entries.add("json version is " + answer.get("version"));
        addMembers(ending, "", answer);
    }

    private void addMembers(String ending, String prefix, JsonObject object) {
        for (String key : object.keySet()) {
            entries.add("json " + ending + " has " + prefix + key);
            addValue(ending, prefix + key, object.get(key));
        }
    }

    private void addValue(String ending, String path, JsonElement value) {
        if (value instanceof JsonObject object) {
            entries.add("json key " + path + " is an object");
            // The keys of the options are whichever were set, and options have lines of their own.
            if (!path.equals("options")) {
                addMembers(ending, path + ".", object);
            }
        } else if (value.isJsonArray()) {
            entries.add("json key " + path + " is a list");
            value.getAsJsonArray().forEach(item -> addValue(ending, path + "[]", item));
        } else if (value instanceof JsonPrimitive plain && !isNullByChance(path)) {
            entries.add("json key " + path + " is "
                    + (plain.isString() ? "text" : plain.isNumber() ? "a number" : "a boolean"));
        }
    }

    /** A violation has a name only if it is not zero, which hangs on the last bit of a point. */
    private static boolean isNullByChance(String path) {
        return path.startsWith("violations.") && path.endsWith(".name");
    }
}
